// TMDB sometimes leaves out what it has. So nothing goes until a later sync misses it too.

import { addDays, now, today } from "../util/days.js";

/** TMDB's terms allow its data to be kept for six months. This leaves a month for the next sync. */
const MAX_UNSEEN_DAYS = 150;

interface Absence {
  /** The sync that first missed it, if it was a sync. */
  syncId?: string | undefined;
  /** When TMDB last gave it. */
  seenAt: string;
}

/** What one answer lacks of a stored film or person, beside what the answer before it lacked. */
export class Absences {
  readonly #earlier: Map<string, Absence>;
  readonly #current = new Map<string, Absence>();
  readonly #fresh: Absence;

  /** Without a `syncId` the answer is a lookup's, which may be cached and so confirms nothing. */
  constructor(stored: string | null, seenAt: string | null, syncId: string | undefined) {
    this.#earlier = new Map(JSON.parse(stored ?? "[]"));
    this.#fresh = { syncId, seenAt: seenAt ?? now() };
  }

  /** Notes something that the answer says nothing about. It goes only when it is too old to keep. */
  isExpired(name: string): boolean {
    const absence = this.#earlier.get(name) ?? this.#fresh;
    const isExpired = absence.seenAt < addDays(today(), -MAX_UNSEEN_DAYS);
    if (!isExpired) this.#current.set(name, absence);
    return isExpired;
  }

  /** Notes something that the answer no longer has, and says whether it is to go now. */
  isGone(name: string): boolean {
    const [earlier, { syncId }] = [this.#earlier.get(name), this.#fresh];
    return (!!earlier && !!syncId && earlier.syncId !== syncId) || this.isExpired(name);
  }

  /** For an answer that says nothing about the parts: those in doubt stay so. */
  keepEarlier(): void {
    for (const [name, absence] of this.#earlier) this.#current.set(name, absence);
  }

  /** For the `absences` column. What has come back or gone is not in it. */
  toStored(): string | null {
    return this.#current.size > 0 ? JSON.stringify([...this.#current]) : null;
  }
}

/** For a copy that is thrown away, and so sees no second answer. */
export class ImmediateAbsences extends Absences {
  constructor() {
    super(null, null, undefined);
  }

  override isGone(): boolean {
    return true;
  }
}
