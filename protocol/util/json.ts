export const isObject = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === "object";

/** Gives undefined for text that is not JSON. */
export function parseJson(text: string | null | undefined): unknown {
  // Most callers have none, and a thrown error costs more than parsing a list.
  if (!text) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** JSON that reads the same in any encoding, and can stand in a header or a script element. */
export const asciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[^ -~]|[<>&]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
