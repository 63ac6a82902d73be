// Schemas of the API's responses. `satisfies` checks them against the types in protocol/types.ts.

import * as v from "valibot";
import type { ElementList } from "../../protocol/release-list/element-list.js";
import { LOOKS } from "../../protocol/release-list/looks.js";
import type { DateFields } from "../../protocol/releases/release-fields.js";
import type * as Wire from "../../protocol/types.js";

const id = v.pipe(v.number(), v.integer());
const text = v.string();
const day = v.pipe(text, v.isoDate());
const time = v.pipe(text, v.isoTimestamp());
const [maybeId, maybeText] = [v.nullable(id), v.nullable(text)];
const stored = { id, created_at: time, updated_at: time };

const Movie = v.object({
  ...stored,
  title: text,
  year: maybeId,
  description: maybeText,
  rating: maybeText,
  image_url: maybeText,
  imdb_id: maybeText,
  tmdb_id: maybeId,
  trailer_url: maybeText,
  runtime: maybeId,
  source: v.nullable(v.picklist(["tmdb"])),
}) satisfies v.GenericSchema<Wire.Movie>;

const Person = v.object({
  ...stored,
  name: text,
  biography: maybeText,
  image_url: maybeText,
}) satisfies v.GenericSchema<Wire.Person>;

const FilmState = v.object({
  kind: v.picklist(["in_cinemas", "out_now", "coming", "out", "undated"]),
  day: v.nullable(day),
  text,
  elsewhere: v.optional(v.object({ day, region: text })),
}) satisfies v.GenericSchema<Wire.FilmState>;

const dateFields = {
  format: text,
  released_on: day,
  region: maybeText,
  note: maybeText,
  url: maybeText,
} satisfies Record<keyof DateFields, v.GenericSchema>;

const Release = v.object({
  ...stored,
  movie_id: id,
  ...dateFields,
  movie: Movie,
  state: v.optional(FilmState),
}) satisfies v.GenericSchema<Wire.Release>;

const Role = v.object({
  ...stored,
  movie_id: id,
  person_id: id,
  name: text,
  person: Person,
}) satisfies v.GenericSchema<Wire.Role>;

const MovieSuggestion = v.object({
  movie_id: maybeId,
  tmdb_id: maybeId,
  title: text,
  year: maybeId,
  image_url: maybeText,
}) satisfies v.GenericSchema<Wire.MovieSuggestion>;

const Provider = v.object({
  id,
  name: text,
  logo_url: maybeText,
}) satisfies v.GenericSchema<Wire.Provider>;

const MovieProviders = v.object({
  region: text,
  link: maybeText,
  stream: v.array(Provider),
  rent: v.array(Provider),
  buy: v.array(Provider),
}) satisfies v.GenericSchema<Wire.MovieProviders>;

const NewsItem = v.object({
  id: text,
  kind: v.picklist(["announced", "moved", "withdrawn", "out"]),
  created_at: time,
  release: Release,
  was_on: v.nullable(day),
}) satisfies v.GenericSchema<Wire.NewsItem>;

const Interest = v.object({
  ...stored,
  user_id: id,
  movie_id: id,
  movie_title: text,
  movie_year: maybeId,
}) satisfies v.GenericSchema<Wire.Interest>;

const PersonInterest = v.object({
  ...stored,
  user_id: id,
  person_id: id,
  person_name: text,
}) satisfies v.GenericSchema<Wire.PersonInterest>;

const CurrentUser = v.object({
  id,
  login: text,
  public: v.boolean(),
  feed_key: text,
  region: maybeText,
  language: maybeText,
  time_zone: maybeText,
  services: v.array(id),
  has_lookups: v.boolean(),
  is_importing: v.boolean(),
  has_alerts: v.boolean(),
  has_email_alerts: v.boolean(),
  has_ended_alerts: v.boolean(),
  name: v.optional(maybeText),
  email: v.optional(maybeText),
  email_confirmed: v.optional(v.boolean()),
  webhook_url: v.optional(maybeText),
  webhook_kind: v.optional(v.nullable(v.picklist(["discord", "slack", "ntfy", "json"]))),
}) satisfies v.GenericSchema<Wire.CurrentUser>;

const FollowedFilm = v.object({
  movie: v.pick(Movie, ["id", "title", "year", "image_url", "source", "trailer_url", "runtime"]),
  state: FilmState,
  next: v.nullable(v.pick(Release, ["released_on", "format", "note", "url"])),
  people: v.array(v.object({ id, name: text })),
  providers: v.optional(MovieProviders),
  are_providers_pending: v.optional(v.boolean()),
}) satisfies v.GenericSchema<Wire.FollowedFilm>;

const Overview = v.object({
  user: v.nullable(CurrentUser),
  server: v.object({
    has_mail: v.boolean(),
    allows_signup: v.boolean(),
    has_providers: v.boolean(),
  }),
  interests: v.array(Interest),
  person_interests: v.optional(v.array(PersonInterest)),
  region: v.optional(maybeText),
  films: v.optional(v.array(FollowedFilm)),
  news: v.optional(v.array(NewsItem)),
  film_count: v.optional(v.pipe(v.number(), v.integer())),
}) satisfies v.GenericSchema<Wire.Overview>;

const row = v.object({ title: text, year: maybeId });

const optionalTexts = <const Name extends string>(...names: [Name, ...Name[]]) =>
  v.entriesFromList(names, v.optional(text));

export const RECORDS = {
  Movie,
  Person,
  Release,
  Role,
  MovieSuggestion,
  Provider,
  Overview,
  MovieProviders,
  MovieMatch: v.union([
    v.object({
      movie: MovieSuggestion,
      next: v.nullable(Release),
      state: v.optional(FilmState),
      providers: v.optional(MovieProviders),
      trailer_url: v.optional(text),
      runtime: v.optional(id),
    }),
    v.object({ error: v.picklist(["no_match", "ambiguous", "invalid"]) }),
  ]) satisfies v.GenericSchema<Wire.MovieMatch>,
  Credit: v.object({ ...Role.entries, movie: Movie }) satisfies v.GenericSchema<Wire.Credit>,
  Notification: v.object({
    ...Release.entries,
    followed: v.object({ movie: v.boolean(), people: v.array(v.object({ id, name: text })) }),
  }) satisfies v.GenericSchema<Wire.Notification>,
  NewsItem,
  Interest,
  PersonInterest,
  PersonSuggestion: v.object({
    person_id: maybeId,
    tmdb_id: maybeId,
    name: text,
    image_url: maybeText,
    job: v.optional(text),
    known_for: v.optional(text),
  }) satisfies v.GenericSchema<Wire.PersonSuggestion>,
  ImportReport: v.object({
    added: id,
    already_followed: id,
    pending: id,
    unknown: v.array(row),
    ambiguous: v.array(v.object({ ...row.entries, candidates: v.array(MovieSuggestion) })),
    not_movies: v.array(row),
    guessed: v.array(
      v.object({ ...row.entries, movie: v.object({ id, ...MovieSuggestion.entries }) }),
    ),
    seen: v.optional(v.array(row)),
  }) satisfies v.GenericSchema<Wire.ImportReport>,
  Session: v.object({ id, login: text, api_key: text }) satisfies v.GenericSchema<Wire.Session>,
  User: v.object({
    ...stored,
    login: text,
    public: v.boolean(),
    admin: v.boolean(),
  }) satisfies v.GenericSchema<Wire.User>,
  CurrentUser,
  Region: v.pipe(text, v.length(2)),
  Embed: v.object({
    version: text,
    type: text,
    provider_name: text,
    provider_url: text,
    title: text,
    width: id,
    height: id,
    html: text,
  }),
  ElementList: v.object({
    look: v.picklist(LOOKS),
    language: text,
    dir: v.optional(v.literal("rtl")),
    ...optionalTexts("accent", "credit", "creditText", "country", "countryText"),
    emptyText: text,
    pageUrl: text,
    calendarUrl: text,
    texts: v.object({ follow: text, followTitle: text, followAll: text, addToCalendar: text }),
    rows: v.array(
      v.object({
        title: text,
        href: text,
        poster: maybeText,
        ...optionalTexts("released_on", "format", "dayText", "formatText"),
        ...optionalTexts("state", "detail", "problem"),
        film: v.optional(v.object({ movie_id: maybeId, tmdb_id: maybeId, isOut: v.boolean() })),
        isUndated: v.optional(v.boolean()),
        isPending: v.optional(v.boolean()),
      }),
    ),
  }) satisfies v.GenericSchema<ElementList>,
  WidgetMessages: v.object({
    language: text,
    messages: v.optional(v.looseObject({})),
    formats: v.optional(v.record(text, text)),
  }),
  Accepted: v.object({ message: v.string() }),
  Health: v.object({ status: v.picklist(["ok"]) }),
  Description: v.looseObject({ openapi: text }),
  Error: v.object({ message: text, errors: v.optional(v.record(text, v.array(text))) }),
};
