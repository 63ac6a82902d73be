import type { Translator } from "./translator.js";

/** Returns a zone's name in the reader's language, such as "Central European Time". */
export function zoneName({ language }: Translator, timeZone: string): string {
  const format = new Intl.DateTimeFormat(language, { timeZone, timeZoneName: "longGeneric" });
  return format.formatToParts().find(({ type }) => type === "timeZoneName")?.value ?? timeZone;
}
