// A format is free text, so a typo would make a new one, which every format filter then offers. The
// edit page therefore asks before it saves a format that no release has.

import { STANDARD_FORMATS } from "../../protocol/releases/list-formats.js";
import type { Queries } from "../database/schema.js";
import { ValidationError } from "../errors/errors.js";
import type { FormState } from "./forms.js";

export const FORMAT_LIST_ID = "formats";
const MAX_FORMATS_IN_MESSAGE = 8;

/** Returns the standard formats, followed by the others that releases have. */
export async function knownFormats(db: Queries): Promise<string[]> {
  const used = await db
    .selectFrom("releases")
    .select("format")
    .distinct()
    .orderBy("format")
    .execute();
  return [...new Set([...STANDARD_FORMATS, "tv", ...used.map(({ format }) => format)])];
}

const normalized = (typed: unknown): string => `${typed ?? ""}`.trim().toLowerCase();

/** Throws if a row has a new format, unless its `NewFormatBox` was ticked for that same text. */
export function checkFormat(typed: Record<string, unknown>, known: string[]): void {
  const format = normalized(typed.format);
  if (!format || known.includes(format) || typed.new_format === format) return;
  const examples = known.slice(0, MAX_FORMATS_IN_MESSAGE).join(", ");
  throw new ValidationError({
    format: [`“${format}” is new. Use a known one (${examples}), or tick the box to add it`],
  });
}

/** The checkbox that confirms a row's new format. Renders nothing if the format is known. */
export function NewFormatBox({ form, known }: { form: FormState; known: string[] }) {
  const format = normalized(form.value("format"));
  if (!format || known.includes(format)) return null;
  return (
    <label class="new-format">
      <input
        type="checkbox"
        name={form.field("new_format")}
        value={format}
        checked={form.value("new_format") === format}
      />{" "}
      Add “{format}” as a new format
    </label>
  );
}

export const FormatList = ({ formats }: { formats: string[] }) => (
  <datalist id={FORMAT_LIST_ID}>
    {formats.map((format) => (
      <option value={format} />
    ))}
  </datalist>
);
