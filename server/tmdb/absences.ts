// TMDB's responses sometimes omit data that it still has, so nothing is deleted until a later sync
// finds it missing too.

import { addDays, now, today } from "../util/days.js";

/**
 * TMDB's terms allow its data to be stored for six months. This limit leaves a month for the next
 * sync.
 */
const MAX_UNSEEN_DAYS = 150;

interface Absence {
  /** Id of the sync that first found the item missing. Undefined if a lookup did. */
  syncId?: string | undefined;
  /** When TMDB last returned the item. */
  seenAt: string;
}

/**
 * Tracks which stored items of a film or person are missing from the current response, and which
 * were already missing from the previous one.
 */
export class Absences {
  readonly #earlier: Map<string, Absence>;
  readonly #current = new Map<string, Absence>();
  readonly #fresh: Absence;

  /**
   * `syncId` is undefined for a lookup, whose response may be cached and so can't confirm an
   * absence.
   */
  constructor(stored: string | null, seenAt: string | null, syncId: string | undefined) {
    this.#earlier = new Map(JSON.parse(stored ?? "[]"));
    this.#fresh = { syncId, seenAt: seenAt ?? now() };
  }

  /**
   * Records an item that the response has no information about. Returns true only if the item is
   * too old to keep.
   */
  isExpired(name: string): boolean {
    const absence = this.#earlier.get(name) ?? this.#fresh;
    const isExpired = absence.seenAt < addDays(today(), -MAX_UNSEEN_DAYS);
    if (!isExpired) this.#current.set(name, absence);
    return isExpired;
  }

  /** Records an item that the response no longer lists, and returns whether to delete it now. */
  isGone(name: string): boolean {
    const [earlier, { syncId }] = [this.#earlier.get(name), this.#fresh];
    return (!!earlier && !!syncId && earlier.syncId !== syncId) || this.isExpired(name);
  }

  /**
   * Carries over all earlier absences, for a response that has no information about individual
   * items.
   */
  keepEarlier(): void {
    for (const [name, absence] of this.#earlier) this.#current.set(name, absence);
  }

  /**
   * Returns the value for the `absences` column, without the items that have reappeared or been
   * deleted.
   */
  toStored(): string | null {
    return this.#current.size > 0 ? JSON.stringify([...this.#current]) : null;
  }
}

/**
 * Treats every absence as confirmed, for cases with no second response to wait for, such as a
 * temporary database.
 */
export class ImmediateAbsences extends Absences {
  constructor() {
    super(null, null, undefined);
  }

  override isGone(): boolean {
    return true;
  }
}
