// The fields that each write request accepts. The server, /openapi.json and the stubs share them.

import type * as Wire from "../types.js";
import { isObject } from "../util/json.js";
import { MAX_LIST_FILMS } from "./list-limit.js";
import { FieldProblem } from "./problems.js";
import {
  day,
  exactText,
  httpUrl,
  idList,
  language,
  lowerCase,
  matching,
  omissible,
  optional,
  type Rule,
  refine,
  region,
  reportedTimeZone,
  text,
  timeZone,
  wholeNumber,
  yesOrNo,
} from "./rules.js";

/**
 * Requires a rule for every field, so that a field added to a wire type without one fails to
 * compile.
 */
type RulesFor<Fields> = { [Name in keyof Fields]-?: Rule<Fields[Name] | null> };

export const MOVIE_FIELDS = {
  title: text(500),
  year: optional(wholeNumber(1800, 2999)),
  description: optional(text(20_000)),
  rating: optional(text(50)),
  image_url: optional(httpUrl),
  imdb_id: optional(matching(lowerCase(text(20)), /^tt\d+$/, "not_imdb_id")),
  tmdb_id: optional(wholeNumber(1)),
  trailer_url: optional(httpUrl),
  runtime: optional(wholeNumber(1, 99_999)),
} satisfies RulesFor<Wire.MovieFields>;

export const PERSON_FIELDS = {
  name: text(200),
  biography: optional(text(20_000)),
  image_url: optional(httpUrl),
} satisfies RulesFor<Wire.PersonFields>;

export const ROLE_FIELDS = {
  person_id: wholeNumber(1),
  name: text(100),
} satisfies RulesFor<Wire.RoleFields>;

/** A format cannot contain a comma, because commas separate formats in a query string. */
const format = refine(lowerCase(text(50)), (value) =>
  value.includes(",") ? new FieldProblem("has_comma") : value,
);

/** The fields of a release on a route whose URL already identifies the movie. */
export const DATE_FIELDS = {
  format: optional(format),
  released_on: day,
  region: optional(region),
  note: optional(text(200)),
  url: optional(httpUrl),
};

export const RELEASE_FIELDS = {
  movie_id: wholeNumber(1),
  ...DATE_FIELDS,
} satisfies RulesFor<Wire.ReleaseFields>;

const MIN_PASSWORD_LENGTH = 8;
/** Limited because normalizing a password can take time quadratic in its length. */
const MAX_PASSWORD_LENGTH = 1000;

const enteredPassword = refine(
  exactText,
  (value) =>
    value.length > MAX_PASSWORD_LENGTH
      ? new FieldProblem("too_long", { most: MAX_PASSWORD_LENGTH })
      : value,
  { ...exactText.schema, maxLength: MAX_PASSWORD_LENGTH },
);

const newPassword = refine(
  enteredPassword,
  (value) =>
    value.length < MIN_PASSWORD_LENGTH
      ? new FieldProblem("too_short", { least: MIN_PASSWORD_LENGTH })
      : value,
  { ...enteredPassword.schema, minLength: MIN_PASSWORD_LENGTH },
);

export const NEW_USER_FIELDS = {
  login: matching(text(60), /^[\p{L}\p{M}\p{N}._@+-]+$/u, "not_login"),
  password: newPassword,
};

export const SIGN_UP_FIELDS = {
  ...NEW_USER_FIELDS,
  language: optional(language),
  time_zone: optional(timeZone),
};

export const LOGIN_FIELDS = { login: text(200), password: enteredPassword };

export const CONFIRMATION_FIELDS = { current_password: enteredPassword };

/** A one-time code, which replaces `current_password` for an account that has no password. */
export const CODE_FIELDS = { code: text(50) };

export const NAME_FIELDS = { name: optional(text(60)) };

export const PASSWORD_CHANGE_FIELDS = { password: newPassword, ...CONFIRMATION_FIELDS };

/** The settings that any of a user's keys may change, including a key issued to another site. */
export const SETTINGS_FIELDS = {
  public: omissible(yesOrNo),
  region: optional(region),
  language: optional(language),
  time_zone: optional(timeZone),
  services: omissible(idList(500)),
};

/** The fields that a key issued to another site may not change. */
export const ACCOUNT_FIELD_NAMES = ["name", "password", "email", "webhook_url", "webhook_kind"];

/**
 * A single plain email address. Commas, quotes and brackets are rejected, because they could turn
 * it into two addresses or a different one.
 */
export const emailAddress = matching(
  // NFKC turns the full-width letters that some keyboards produce into ordinary ones.
  lowerCase(refine(text(254), (typed) => typed.normalize("NFKC"))),
  /^[\w.!#$%&'*+/=?^`{|}~-]+@[\p{L}\p{M}\p{N}-]+(\.[\p{L}\p{M}\p{N}-]+)*$/u,
  "not_email",
);

/**
 * Whether an address could receive mail on the internet, which catches typos such as a missing
 * ".org". This is stricter than `emailAddress`, which must still accept what older releases stored.
 */
export const isDeliverable = (address: string): boolean =>
  /^[^.@]+(\.[^.@]+)*@([^.-]([^.]*[^.-])?\.)+(?!\d+$)[^.-][^.]*[^.-]$/u.test(address);

export const EMAIL_FIELDS = { email: optional(emailAddress) };

const filmId = optional(wholeNumber(1));

type FilmIds = Pick<Wire.ReminderFields, "movie_id" | "tmdb_id">;

function readFilmIds(given: unknown): FilmIds | undefined {
  if (!isObject(given)) return undefined;
  const [movie_id, tmdb_id] = [given.movie_id, given.tmdb_id].map((id) => filmId.read(id ?? null));
  if (movie_id instanceof FieldProblem || tmdb_id instanceof FieldProblem) return undefined;
  return movie_id ? { movie_id } : tmdb_id ? { tmdb_id } : undefined;
}

const filmList: Rule<FilmIds[]> = {
  schema: {
    type: "array",
    items: { type: "object", properties: { movie_id: filmId.schema, tmdb_id: filmId.schema } },
    minItems: 1,
    maxItems: MAX_LIST_FILMS,
  },
  read(given) {
    const films = Array.isArray(given) ? given.map(readFilmIds) : [];
    const isValid = films.length > 0 && films.length <= MAX_LIST_FILMS;
    return isValid && films.every((film) => film !== undefined)
      ? films
      : new FieldProblem("not_film_list", { most: MAX_LIST_FILMS });
  },
};

export const REMINDER_FIELDS = {
  email: emailAddress,
  movie_id: filmId,
  tmdb_id: filmId,
  movies: optional(filmList),
  region: optional(region),
  language: optional(language),
  time_zone: optional(reportedTimeZone),
} satisfies RulesFor<Wire.ReminderFields>;

const WEBHOOK_KINDS: Wire.WebhookKind[] = ["discord", "slack", "ntfy", "json"];

const webhookKind = refine(
  text(50),
  (given) => WEBHOOK_KINDS.find((kind) => kind === given) ?? new FieldProblem("not_webhook_kind"),
  { type: "string", enum: WEBHOOK_KINDS },
);

export const WEBHOOK_FIELDS = {
  webhook_url: optional(httpUrl),
  webhook_kind: optional(webhookKind),
};
