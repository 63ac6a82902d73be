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
  /** `"base"` where the error is about no one field. */
  field: string;
  code: "missing_field" | "invalid";
  message: string;
}

/** The widgets on a page share one visitor, whose errors come from whichever bundle made it. */
const BRAND = Symbol.for("movielist.error");

/** Every failure of a call, except an abort. */
export class MovieListError<Candidate = MovieSuggestion | PersonSuggestion> extends Error {
  // biome-ignore-start lint/complexity/noThisInStatic: `this` may be a subclass
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isOwn = Function.prototype[Symbol.hasInstance].call(this, value);
    return isOwn || (Object.getPrototypeOf(this) === Error && isObject(value) && BRAND in value);
  }
  // biome-ignore-end lint/complexity/noThisInStatic: as above

  override name = "MovieListError";
  declare kind: ErrorKind;
  /** The HTTP status, or 0 where no answer came. */
  declare status: number;
  /** The answer's headers, where one came. */
  declare headers?: Headers;
  /** Why an add was refused, where the server says. */
  declare code?: ErrorCode;
  /** The answer's body, where it was JSON. */
  declare body?: unknown;
  /** What was wrong with each field of an `invalid` call. */
  errors: FieldError[] = [];
  /** `errors` as sentences: "Title can't be blank". */
  fullMessages: string[] = [];
  /** The unchanged list, after a refused add. */
  declare list?: Interest[] | PersonInterest[];

  /** After an `ambiguous` add, up to ten that it can mean. Add one by either of its ids. */
  declare candidates?: Candidate[];

  constructor(kind: ErrorKind, message: string, status = 0, options?: ErrorOptions) {
    super(message, options);
    this.kind = kind;
    this.status = status;
    Object.defineProperty(this, BRAND, { value: true });
  }
}
