import { isObject } from "../protocol/util/json.js";

/** Turns a parsed body into what a call promises. It throws where the shape is another. */
export type ResponseParser<T> = (body: unknown, response: Response) => T;

/** The id is what tells a record from an error or an envelope; its other fields are trusted. */
export const isRecord = <T>(value: unknown): value is T => isObject(value) && !!value.id;

export function throwUnexpectedShape(): never {
  throw new Error("not the expected JSON");
}

/** Only the resource's own name unwraps: a release holds a `movie`, and stays a release. */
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

/** For what has no id. */
export const readObject = <T>(body: unknown): T =>
  isPlainObject<T>(body) ? body : throwUnexpectedShape();

/** For lists of what has no id. */
export const readArray = <T>(body: unknown): T[] =>
  Array.isArray(body) ? body : throwUnexpectedShape();
