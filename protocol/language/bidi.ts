/** Matches a character of Hebrew, Arabic or another right-to-left script. */
export const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

/**
 * Wraps text in Unicode bidi isolates, so that its direction does not affect the text around it.
 */
export const bidiIsolate = (text: unknown): string => `\u2068${text}\u2069`;
