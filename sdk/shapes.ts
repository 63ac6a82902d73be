import { isObject } from "../protocol/util/json.js";

/** Converts a JSON body to a call's result. Throws if the body has an unexpected shape. */
export type ResponseParser<T> = (body: unknown, response: Response) => T;

/**
 * Only the id is checked, to tell a record from an error or an envelope. Other fields are trusted.
 */
export const isRecord = <T>(value: unknown): value is T => isObject(value) && !!value.id;

export function throwUnexpectedShape(): never {
  throw new Error("not the expected JSON");
}

/**
 * Reads a record that may be wrapped in an envelope. Only the resource's own name counts as an
 * envelope key: a release contains a `movie`, but must not be unwrapped to that movie.
 */
export const readRecord =
  <T>(name: string) =>
  (body: unknown): T => {
    const record = isObject(body) && !body.id ? body[name] : body;
    return isRecord<T>(record) ? record : throwUnexpectedShape();
  };

export const readList =
  <T>(name: string) =>
  (body: unknown): T[] =>
    Array.isArray(body) ? body.map(readRecord<T>(name)) : throwUnexpectedShape();

export const readNothing = (): void => {};

const isPlainObject = <T>(value: unknown): value is T => isObject(value) && !Array.isArray(value);

/** Reads an object that has no id. */
export const readObject = <T>(body: unknown): T =>
  isPlainObject<T>(body) ? body : throwUnexpectedShape();

/** Reads a list whose items have no id. */
export const readArray = <T>(body: unknown): T[] =>
  Array.isArray(body) ? body : throwUnexpectedShape();
