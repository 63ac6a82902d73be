import type { Context, MiddlewareHandler } from "hono";
import type * as v from "valibot";
import { isOut } from "../../protocol/releases/film-state.js";
import { REMINDER_FIELDS } from "../../protocol/validation/fields.js";
import { acceptAddress } from "../accounts/email-address.js";
import { currentMovieId } from "../catalogue/aliases.js";
import { toFilter } from "../catalogue/release-query.js";
import { stateContextOf, statesOf } from "../catalogue/states.js";
import { findRow } from "../database/records.js";
import { RateLimitError, UnavailableError, ValidationError } from "../errors/errors.js";
import { entriesOf, fields } from "../errors/validation.js";
import { errorMessage } from "../http/error-messages.js";
import { HttpError, toHttpError } from "../http/errors.js";
import { clientOrigin } from "../http/origin.js";
import type { WithBody } from "../http/validators.js";
import { ownMoviesWith } from "../interests/find-movie.js";
import { translatorFor } from "../language/translator.js";
import { TmdbError } from "../tmdb/client.js";
import { fetchFilm } from "../tmdb/films.js";
import { previewOf } from "../tmdb/preview.js";
import type { Source } from "../tmdb/source.js";
import { today } from "../util/days.js";
import { addReminder, type Film } from "./reminders.js";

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

async function findFilm(c: Context, request: ReminderRequest): Promise<Film> {
  const { read } = c.var.database;
  const { movie_id, tmdb_id, region, language, time_zone } = request;
  const filter = await toFilter(
    read,
    { region: region ?? undefined, language: language ?? undefined },
    { from: today(time_zone) },
  );
  async function ours(movie: { id: number; year: number | null }): Promise<Film> {
    const state = (await statesOf(read, [movie], stateContextOf(filter))).get(movie.id);
    return { movie_id: movie.id, tmdb_id: null, tmdb_title: null, is_out: isOut(state) ? 1 : 0 };
  }
  if (movie_id) {
    const movie = await findRow(read, "movies", await currentMovieId(read, movie_id));
    if (movie) return ours(movie);
    throw new ValidationError({ movie_id: ["must exist"] });
  }
  if (!tmdb_id) throw new ValidationError({ movie_id: ["can't be blank"] });
  const [own] = await ownMoviesWith(read, { tmdb_id });
  if (own) return ours(own);
  const film = await askTmdb(c, clientOrigin(c).network, (tmdb) => fetchFilm(tmdb, tmdb_id));
  if (!film) throw new ValidationError({ tmdb_id: ["fits no movie"] });
  const { movie, state } = previewOf(film, filter);
  return { movie_id: null, tmdb_id, tmdb_title: movie.title, is_out: isOut(state) ? 1 : 0 };
}

export async function requestReminder(c: Context, request: ReminderRequest): Promise<void> {
  const { database, delivery, site } = c.var;
  const { region = null, language = null, time_zone = null } = request;
  const address = await acceptAddress(database.read, request.email);
  const film = await findFilm(c, request);
  const origin = clientOrigin(c);
  const rank = await c.var.throttle.rank(origin);
  const requester = { ...origin, serverCeiling: site.remindersPerHour, rank };
  await database.write((db) =>
    addReminder(db, address, film, { region, language, time_zone }, requester),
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
