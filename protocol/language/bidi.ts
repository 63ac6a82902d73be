/** Hebrew, Arabic and the other scripts that are written from right to left. */
export const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

/** Keeps a text's direction apart from that of the sentence around it. */
export const isolated = (text: unknown): string => `\u2068${text}\u2069`;
