import { idsIn, titleIn } from "../../protocol/film-address.js";
import { parseJson } from "../../protocol/json.js";
import type { MovieMatch, MovieSuggestion } from "../../protocol/types.js";
import { toSuggestion } from "../../protocol/watchlist.js";
import { moviesMeant } from "../../protocol/which-film.js";
import { invalid, json, notFound } from "../answers.js";
import type { Call, Routes } from "../call.js";
import type { Records } from "../records.js";
import { isUpcomingIn, regionOf } from "../release-list.js";
import { hasIds } from "../targets.js";

const MOST_MATCHES = 100;

type Cause = Extract<MovieMatch, { error: string }>["error"];

/** A number is a movie's id. Text is a title, another site's id or an address. */
function movieFor(records: Records, wanted: string | number): MovieSuggestion | Cause {
  const all = records.candidates();
  if (typeof wanted === "number") {
    if (!Number.isSafeInteger(wanted) || wanted < 1) return "invalid";
    const movie = all.find(({ id }) => id === wanted);
    return movie ? toSuggestion(movie) : "no_match";
  }
  const text = wanted.trim();
  if (!text) return "invalid";
  const ids = idsIn(text);
  const [only, another] = ids
    ? all.filter((movie) => hasIds(movie, ids))
    : moviesMeant(all, titleIn(text));
  if (another) return "ambiguous";
  if (only) return toSuggestion(only);
  if (!records.hasLookups) return "no_match";
  return { ...toSuggestion({ id: 0, title: text }), movie_id: null };
}

function matchOne(call: Call): Response {
  const { records, query } = call;
  call.readLanguage();
  const text = query.get("query")?.trim() ?? "";
  const found = movieFor(records, Number(query.get("movie_id")) || text);
  if (found === "invalid") invalid({ query: ["can't be blank"] });
  if (found === "ambiguous") invalid({ base: [`“${text}” fits several movies. Add its year.`] });
  return found === "no_match" ? notFound("movie") : json(found);
}

function matchMany(call: Call): Response {
  const { records, query } = call;
  const entries = parseJson(query.get("movies") ?? "");
  if (!Array.isArray(entries)) invalid({ movies: ["must be a list in JSON"] });
  if (entries.length > MOST_MATCHES)
    invalid({ movies: [`is over the limit of ${MOST_MATCHES} entries`] });
  const upcoming = records.datedReleases().filter(isUpcomingIn(records, regionOf(call)));
  call.readLanguage();
  const matches = entries.map((entry: unknown): MovieMatch => {
    const isReadable = typeof entry === "string" || typeof entry === "number";
    const movie = isReadable ? movieFor(records, entry) : "invalid";
    if (typeof movie === "string") return { error: movie };
    return { movie, next: upcoming.find(({ movie_id }) => movie_id === movie.movie_id) ?? null };
  });
  return json(matches);
}

export const matchRoutes: Routes = {
  "/movies/match.json": { GET: matchOne },
  "/movies/matches.json": { GET: matchMany },
};
