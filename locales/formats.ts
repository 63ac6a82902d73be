import type { formats } from "./en/formats.js";

type Labels = Record<keyof typeof formats, string>;

const hasLabel = (text: string, labels: Labels): text is keyof Labels =>
  Object.hasOwn(labels, text);

/** The formats and notes that MovieList itself writes have words. An operator's own stay as typed. */
export const formatLabel = (text: string, labels: Labels): string =>
  hasLabel(text, labels) ? labels[text] : text;

/** A release's format as it is shown, with its note: "In cinemas, limited". */
export const describeFormat = (
  { format, note }: { format: string; note?: string | null },
  labels: Labels,
): string => [format, ...(note ? [note] : [])].map((text) => formatLabel(text, labels)).join(", ");
