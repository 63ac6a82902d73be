// Optimistic locking by field. Beside each input, a form carries a digest of the value that the page
// showed. A save writes only the fields that differ from their digest, and is refused only if the
// stored value of such a field differs from the digest too.

import { hash } from "node:crypto";
import type { Body } from "../http/body.js";
import { HttpError } from "../http/errors.js";

const MAX_QUOTE_LENGTH = 100;

/** Line breaks are normalized, because browsers do not send them back as they were. */
export const digestOf = (value: unknown): string =>
  hash("sha256", `${value ?? ""}`.replace(/\r\n?/g, "\n"), "base64url").slice(0, 16);

/** Returns the name of the hidden field that holds a field's digest. */
export const seenField = (name: string): string => `seen_${name}`;

export function quote(value: unknown): string {
  const text = `${value ?? ""}`;
  if (!text) return "empty";
  return `“${text.slice(0, MAX_QUOTE_LENGTH)}${text.length > MAX_QUOTE_LENGTH ? "…" : ""}”`;
}

export class ConflictError extends HttpError {
  constructor(stored: object, names: string[]) {
    const values = names.map(
      (name) => `${name.replaceAll("_", " ")} is now ${quote(Reflect.get(stored, name))}`,
    );
    super(
      409,
      `Someone else changed this after you opened it, so nothing is saved yet: ${values.join("; ")}. Save again to replace the marked fields with what you typed.`,
    );
  }
}

/** What was edited in a submitted form, or in one of its rows. */
export class FormEdits {
  constructor(
    readonly body: Body,
    readonly row?: string,
  ) {}

  #sent(name: string): string | undefined {
    return this.body.getAll(this.row ? `${this.row}[${name}]` : name).at(-1);
  }

  seenDigest(name: string): string | undefined {
    return this.#sent(seenField(name));
  }

  /** Returns the typed text, or undefined if the field was left as the page showed it. */
  editedValue(name: string): string | undefined {
    const typed = this.#sent(name);
    return digestOf(typed) === this.seenDigest(name) ? undefined : typed;
  }

  /** Whether the stored value has changed since the page showed it. */
  isStale(name: string, stored: unknown): boolean {
    const seen = this.seenDigest(name);
    return !!seen && seen !== digestOf(stored);
  }

  /**
   * Returns the edited fields among the validated ones. Throws a `ConflictError` if someone else has
   * given one of them another value.
   */
  changesTo<Fields extends object>(stored: object, fields: Fields): Partial<Fields> {
    const changes: Partial<Fields> = {};
    const conflicts: string[] = [];
    for (const name in fields) {
      if (this.seenDigest(name) && this.editedValue(name) === undefined) continue;
      changes[name] = fields[name];
      const current = Reflect.get(stored, name);
      if (current !== fields[name] && this.isStale(name, current)) conflicts.push(name);
    }
    if (conflicts.length > 0) throw new ConflictError(stored, conflicts);
    return changes;
  }
}
