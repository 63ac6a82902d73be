// The validation problems that a field can have. Each message is written to follow the field's
// name.
import { regionProblem } from "../language/regions.js";

type ProblemParameters = Readonly<Record<string, string | number>>;

const MESSAGES = {
  blank: () => "can't be blank",
  not_text: () => "must be text",
  too_long: ({ most }) => `is too long (at most ${most} characters)`,
  too_short: ({ least }) => `is too short (at least ${least} characters)`,
  not_number_from: ({ least }) => `must be a whole number from ${least}`,
  not_number_between: ({ least, most }) => `must be a whole number from ${least} to ${most}`,
  not_boolean: () => "must be true or false",
  not_id_list: ({ most }) => `must be a list of at most ${most} ids`,
  not_film_list: ({ most }) =>
    `must be a list of 1 to ${most} films, each with a movie_id or a tmdb_id`,
  not_day: () => "must be a day, YYYY-MM-DD",
  not_region: ({ given }) => regionProblem(`${given}`),
  not_language: () => "must be a language's tag, such as de or pt-BR",
  not_time_zone: () => "must be a time zone's name, such as Europe/Berlin",
  not_web_address: () => "must be an http(s) address",
  not_email: () => "is not an email address",
  not_imdb_id: () => "must be like tt0042876",
  not_login: () => "may hold only letters, digits and . _ @ + -",
  has_comma: () => "can't hold a comma",
  has_credentials: () => "can't hold a user name or password",
  not_webhook_kind: () => "must be discord, slack, ntfy or json",
  not_https: () => "must use https",
  other_host: ({ hosts }) => `must be on one of these hosts: ${hosts}`,
  not_offered: () => "can't be set on this server",
} satisfies Record<string, (parameters: ProblemParameters) => string>;

export type ProblemCode = keyof typeof MESSAGES;

export class FieldProblem {
  /** The English message. Translations are built from `code` and `parameters`. */
  readonly message: string;

  constructor(
    readonly code: ProblemCode,
    readonly parameters: ProblemParameters = {},
  ) {
    this.message = MESSAGES[code](parameters);
  }
}
