import type { formats } from "./en/formats.js";

type Labels = Record<keyof typeof formats, string>;

const hasLabel = (text: string, labels: Labels): text is keyof Labels =>
  Object.hasOwn(labels, text);

/**
 * Translates a format or note that MovieList itself defines. An operator's own is returned as is.
 */
export const formatLabel = (text: string, labels: Labels): string =>
  hasLabel(text, labels) ? labels[text] : text;

/** Returns a release's format and note for display, such as "In cinemas, limited". */
export const describeFormat = (
  { format, note }: { format: string; note?: string | null },
  labels: Labels,
): string => [format, ...(note ? [note] : [])].map((text) => formatLabel(text, labels)).join(", ");
