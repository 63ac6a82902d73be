import type { ErrorCode } from "../protocol/api/errors.js";
import type {
  Interest,
  MovieSuggestion,
  PersonInterest,
  PersonSuggestion,
} from "../protocol/types.js";
import { isObject } from "../protocol/util/json.js";

export type ErrorKind =
  | "unauthenticated"
  | "unsupported"
  | "forbidden"
  | "not_found"
  | "invalid"
  | "rate_limited"
  | "server"
  | "timeout"
  | "network"
  | "bad_response";

export interface FieldError {
  /** The name of the field, or `"base"` if the error is not about a specific field. */
  field: string;
  code: "missing_field" | "invalid";
  message: string;
}

/**
 * `instanceof` sets a class's type parameter to `any`. Programs may rely on that to read either
 * kind of suggestion without narrowing, so the replacement has the fields of both.
 */
type Narrowed<Candidate> = 0 extends 1 & Candidate ? MovieSuggestion & PersonSuggestion : Candidate;

/**
 * Lets `instanceof` work across bundles. The widgets on a page share one visitor, whose errors come
 * from whichever bundle created it.
 */
const BRAND = Symbol.for("movielist.error");

/**
 * The error for every failed call, except an aborted one, which rejects with the signal's reason.
 */
export class MovieListError<Candidate = MovieSuggestion | PersonSuggestion> extends Error {
  // biome-ignore-start lint/complexity/noThisInStatic: `this` may be a subclass
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isOwn = Function.prototype[Symbol.hasInstance].call(this, value);
    return isOwn || (Object.getPrototypeOf(this) === Error && isObject(value) && BRAND in value);
  }
  // biome-ignore-end lint/complexity/noThisInStatic: as above

  override name = "MovieListError";
  declare kind: ErrorKind;
  /** The HTTP status, or 0 if no response was received. */
  declare status: number;
  /** The response headers, if a response was received. */
  declare headers?: Headers;
  /** Why an `add` call was rejected, if the server sent a reason. */
  declare code?: ErrorCode;
  /** The parsed response body, if it was JSON. */
  declare body?: unknown;
  /** The validation errors for each field, if `kind` is "invalid". */
  errors: FieldError[] = [];
  /** The `errors` as full sentences, such as "Title can't be blank". */
  fullMessages: string[] = [];
  /** The user's unchanged list, after a rejected `add` call. */
  declare list?: Interest[] | PersonInterest[];

  /**
   * Up to ten possible matches, after an `add` call failed with the code "ambiguous". To follow
   * one, pass it or either of its ids to `add`.
   */
  declare candidates?: Narrowed<Candidate>[];

  constructor(kind: ErrorKind, message: string, status = 0, options?: ErrorOptions) {
    super(message, options);
    this.kind = kind;
    this.status = status;
    Object.defineProperty(this, BRAND, { value: true });
  }
}
