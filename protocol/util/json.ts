export const isObject = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === "object";

/** Parses JSON, and returns undefined if the text is missing or invalid. */
export function parseJson(text: string | null | undefined): unknown {
  // Most calls have no text, and a thrown error costs more than parsing a whole list.
  if (!text) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * Serializes to ASCII-only JSON, which is valid in any encoding and safe in a header or a script
 * element.
 */
export const asciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[^ -~]|[<>&]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
