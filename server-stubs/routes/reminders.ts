import { reminders as texts } from "../../locales/en/reminders.js";
import { REMINDER_FIELDS } from "../../protocol/validation/fields.js";
import {
  BOTH_FORMS_PROBLEM,
  hasBothForms,
  type RequestedFilm,
  requestedFilms,
} from "../../protocol/validation/reminder-films.js";
import type { Routes } from "../call.js";
import { checkAddress, readFields } from "../fields.js";
import type { Records } from "../records.js";
import { invalid, json, refuse } from "../responses.js";
import { requireTmdb, storeMovie } from "../tmdb.js";

function checkFilm(records: Records, { field, movie_id, tmdb_id }: RequestedFilm): void {
  if (movie_id) {
    if (!records.movies.find(movie_id)) invalid({ [field]: ["must exist"] });
    return;
  }
  if (!tmdb_id) invalid({ [field]: ["can't be blank"] });
  if (records.movies.rows.some((movie) => movie.tmdb_id === tmdb_id)) return;
  requireTmdb(records, "film");
  if (!records.tmdbMovies.some((film) => film.tmdb_id === tmdb_id))
    invalid({ [field]: ["fits no movie"] });
}

/**
 * Confirms an email address's pending reminders, and returns its account's login. Returns undefined
 * if none is pending.
 */
export function confirmReminders(records: Records, email: string): string | undefined {
  const own = records.reminders.filter((each) => each.email === email);
  const [first] = own;
  if (!first) return undefined;
  records.reminders = records.reminders.filter((each) => each.email !== email);

  let user = records.users.rows.find(
    (each) => each.email === email && each.confirmedEmail === email,
  );
  if (!user) {
    const { region = null, language = null, time_zone = null } = first;
    // The real account would have no password. A generated one that is never revealed has the same
    // effect.
    user = records.addUser(`reader-${records.newSecret().slice(-8)}`, records.newSecret());
    Object.assign(user, { email, confirmedEmail: email, region, language, time_zone });
  }
  const user_id = user.id;
  for (const { movie_id, tmdb_id } of own) {
    const followed = movie_id ?? storeMovie(records, tmdb_id ?? 0)?.id;
    const { interests } = records;
    if (
      followed &&
      !interests.rows.some((row) => row.user_id === user_id && row.followed === followed)
    )
      interests.add({ user_id, followed });
  }
  return user.login;
}

export const reminderRoutes: Routes = {
  "/reminders.json": {
    POST(call) {
      const { records } = call;
      if (!records.hasMail) refuse(404, texts.noMail);
      const reminder = readFields(call.fields("reminder"), REMINDER_FIELDS);
      checkAddress(reminder.email);
      if (hasBothForms(reminder)) invalid({ movies: [BOTH_FORMS_PROBLEM] });
      for (const film of requestedFilms(reminder)) checkFilm(records, film);
      const { movies, ...fields } = reminder;
      records.reminders.push(...(movies?.map((film) => ({ ...fields, ...film })) ?? [fields]));
      return json({ message: texts.lookInMail }, 202);
    },
  },
};
