import type { Context, MiddlewareHandler } from "hono";
import type * as v from "valibot";
import { REMINDER_FIELDS } from "../../protocol/validation/fields.js";
import { exists } from "../database/records.js";
import { UnavailableError, ValidationError } from "../errors/errors.js";
import { entriesOf, fields } from "../errors/validation.js";
import { HttpError } from "../http/errors.js";
import { clientAddress } from "../http/origin.js";
import type { WithBody } from "../http/validators.js";
import { ownMoviesWith } from "../interests/find-movie.js";
import { RATE_LIMITS } from "../limits/limits.js";
import { RateLimiter } from "../limits/rate-limiter.js";
import { TmdbError } from "../tmdb/client.js";
import { fetchFilm } from "../tmdb/films.js";
import type { Source } from "../tmdb/source.js";
import { addReminder, type Film } from "./reminders.js";

export const reminderFields = fields(entriesOf(REMINDER_FIELDS));
type ReminderRequest = v.InferOutput<typeof reminderFields>;

/** All visitors without an account share one user's quota of TMDB lookups, under this unused id. */
const ANONYMOUS_USER_ID = -1;

export const requireMail: MiddlewareHandler = (c, next) => {
  if (c.var.delivery.hasMail) return next();
  throw new HttpError(404, c.var.t("reminders.noMail"));
};

/**
 * Runs `ask` against the user's quota of TMDB lookups. Returns undefined if TMDB is not configured.
 */
export async function askTmdb<T>(
  c: Context,
  userId: number | undefined,
  ask: (tmdb: Source) => Promise<T>,
): Promise<T | undefined> {
  const tmdb = await c.var.tmdb?.lookups.for(userId ?? ANONYMOUS_USER_ID);
  if (!tmdb) return undefined;
  if (!userId) delete tmdb.userId;
  return ask(tmdb).catch((error: unknown) => {
    if (!(error instanceof TmdbError)) throw error;
    throw new UnavailableError(c.var.t("reminders.tmdbAway"), { cause: error });
  });
}

async function findFilm(c: Context, { movie_id, tmdb_id }: ReminderRequest): Promise<Film> {
  const { read } = c.var.database;
  const ours = (id: number): Film => ({ movie_id: id, tmdb_id: null, tmdb_title: null });
  if (movie_id) {
    if (await exists(read, "movies", movie_id)) return ours(movie_id);
    throw new ValidationError({ movie_id: ["must exist"] });
  }
  if (!tmdb_id) throw new ValidationError({ movie_id: ["can't be blank"] });
  const [own] = await ownMoviesWith(read, { tmdb_id });
  if (own) return ours(own.id);
  const film = await askTmdb(c, undefined, (tmdb) => fetchFilm(tmdb, tmdb_id));
  if (!film) throw new ValidationError({ tmdb_id: ["fits no movie"] });
  return { movie_id: null, tmdb_id, tmdb_title: film.movie.title };
}

export async function requestReminder(c: Context, request: ReminderRequest): Promise<void> {
  const { database, delivery } = c.var;
  const { email, region = null, language = null, time_zone = null } = request;
  await new RateLimiter(database.counters, RATE_LIMITS.remindersPerIp).take(clientAddress(c));
  const film = await findFilm(c, request);
  await new RateLimiter(database.counters, RATE_LIMITS.remindersPerServer).take("all");
  await database.write((db) => addReminder(db, email, film, { region, language, time_zone }));
  delivery.wake();
}

export async function createReminder(c: WithBody<typeof reminderFields>): Promise<Response> {
  await requestReminder(c, c.req.valid("json"));
  return c.json({ message: c.var.t("reminders.lookInMail") }, 202);
}
