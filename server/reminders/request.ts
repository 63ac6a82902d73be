import type { Context, MiddlewareHandler } from "hono";
import type * as v from "valibot";
import { isOut } from "../../protocol/releases/film-state.js";
import { REMINDER_FIELDS } from "../../protocol/validation/fields.js";
import {
  BOTH_FORMS_PROBLEM,
  hasBothForms,
  type RequestedFilm,
  requestedFilms,
} from "../../protocol/validation/reminder-films.js";
import { acceptAddress } from "../accounts/email-address.js";
import { inParallel } from "../background/tasks.js";
import { currentMovieId } from "../catalogue/aliases.js";
import { toFilter } from "../catalogue/release-query.js";
import type { ReleaseFilter } from "../catalogue/releases.js";
import { stateContextOf, statesOf } from "../catalogue/states.js";
import { findRow } from "../database/records.js";
import { RateLimitError, UnavailableError, ValidationError } from "../errors/errors.js";
import { entriesOf, fields } from "../errors/validation.js";
import { errorMessage } from "../http/error-messages.js";
import { HttpError, toHttpError } from "../http/errors.js";
import { clientOrigin } from "../http/origin.js";
import type { WithBody } from "../http/validators.js";
import { ownMoviesWith } from "../interests/find-movie.js";
import { LOOKUP_CONCURRENCY } from "../interests/lookups.js";
import { translatorFor } from "../language/translator.js";
import { TmdbError } from "../tmdb/client.js";
import { fetchFilm } from "../tmdb/films.js";
import { previewOf } from "../tmdb/preview.js";
import type { Source } from "../tmdb/source.js";
import { today } from "../util/days.js";
import { addReminders, type Film } from "./reminders.js";

export const reminderFields = fields(entriesOf(REMINDER_FIELDS));
type ReminderRequest = v.InferOutput<typeof reminderFields>;

export const requireMail: MiddlewareHandler = (c, next) => {
  if (c.var.delivery.hasMail) return next();
  throw new HttpError(404, c.var.t("reminders.noMail"));
};

/** Runs `ask` against one requester's allowance of TMDB lookups. Returns undefined without TMDB. */
export async function askTmdb<T>(
  c: Context,
  requester: string,
  ask: (tmdb: Source) => Promise<T>,
): Promise<T | undefined> {
  const tmdb = await c.var.tmdb?.lookups.forReminder(requester);
  if (!tmdb) return undefined;
  return ask(tmdb).catch((error: unknown) => {
    if (!(error instanceof TmdbError)) throw error;
    throw new UnavailableError(c.var.t("reminders.tmdbAway"), { cause: error });
  });
}

async function findFilm(c: Context, wanted: RequestedFilm, filter: ReleaseFilter): Promise<Film> {
  const { read } = c.var.database;
  const { field, movie_id, tmdb_id } = wanted;
  async function ours(movie: { id: number; year: number | null }): Promise<Film> {
    const state = (await statesOf(read, [movie], stateContextOf(filter))).get(movie.id);
    return { movie_id: movie.id, tmdb_id: null, tmdb_title: null, is_out: isOut(state) ? 1 : 0 };
  }
  if (movie_id) {
    const movie = await findRow(read, "movies", await currentMovieId(read, movie_id));
    if (movie) return ours(movie);
    throw new ValidationError({ [field]: ["must exist"] });
  }
  if (!tmdb_id) throw new ValidationError({ [field]: ["can't be blank"] });
  const [own] = await ownMoviesWith(read, { tmdb_id });
  if (own) return ours(own);
  // The reader's page has usually just looked the film up.
  const film =
    c.var.tmdb?.lookups.guestFilms.withId(tmdb_id) ??
    (await askTmdb(c, clientOrigin(c).network, (tmdb) => fetchFilm(tmdb, tmdb_id)));
  if (!film) throw new ValidationError({ [field]: ["fits no movie"] });
  const { movie, state } = previewOf(film, filter);
  return { movie_id: null, tmdb_id, tmdb_title: movie.title, is_out: isOut(state) ? 1 : 0 };
}

async function findFilms(c: Context, request: ReminderRequest): Promise<Film[]> {
  if (hasBothForms(request)) throw new ValidationError({ movies: [BOTH_FORMS_PROBLEM] });
  const { region, language, time_zone } = request;
  const filter = await toFilter(
    c.var.database.read,
    { region: region ?? undefined, language: language ?? undefined },
    { from: today(time_zone) },
  );
  const films: Film[] = [];
  await inParallel(
    requestedFilms(request).entries(),
    LOOKUP_CONCURRENCY,
    async ([index, wanted]) => {
      films[index] = await findFilm(c, wanted, filter);
    },
  );
  return films;
}

export async function requestReminder(c: Context, request: ReminderRequest): Promise<void> {
  const { database, delivery, site } = c.var;
  const { region = null, language = null, time_zone = null } = request;
  const address = await acceptAddress(database.read, request.email);
  const films = await findFilms(c, request);
  const origin = clientOrigin(c);
  const rank = await c.var.throttle.rank(origin);
  const requester = { ...origin, serverCeiling: site.remindersPerHour, rank };
  await database.write((db) =>
    addReminders(db, address, films, { region, language, time_zone }, requester),
  );
  delivery.wake();
}

export async function createReminder(c: WithBody<typeof reminderFields>): Promise<Response> {
  const request = c.req.valid("json");
  await requestReminder(c, request).catch((cause: unknown) => {
    if (!(cause instanceof RateLimitError)) throw cause;
    // A page may show this refusal to its reader as it is.
    const error = toHttpError(cause);
    throw new HttpError(429, errorMessage(translatorFor(request.language), error), error.headers, {
      cause,
    });
  });
  return c.json({ message: c.var.t("reminders.lookInMail") }, 202);
}
