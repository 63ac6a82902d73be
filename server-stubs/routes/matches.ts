import { isFound } from "../../protocol/release-list/film-list.js";
import type { MovieMatch, MovieSuggestion } from "../../protocol/types.js";
import { parseJson } from "../../protocol/util/json.js";
import { toSuggestion } from "../../protocol/watchlists/watchlist.js";
import type { Call, Routes } from "../call.js";
import { matchFilm, matchInCatalogue, readersDay } from "../match-films.js";
import { providersFrom } from "../offers.js";
import { regionOf } from "../release-list.js";
import { invalid, json, notFound } from "../responses.js";

const MAX_MATCHES = 100;

/** A film that TMDB may have. It can be followed by its text, which is then looked up. */
const notLookedUp = (text: string): MovieSuggestion => ({
  ...toSuggestion({ id: 0, title: text }),
  movie_id: null,
});

function matchOne(call: Call): Response {
  const { query } = call;
  call.readLanguage();
  const text = query.get("query")?.trim() ?? "";
  const wanted = Number(query.get("movie_id")) || text || invalid({ query: ["can't be blank"] });
  const found = matchInCatalogue(call, wanted);
  if (!found) return json(notLookedUp(text));
  if (!("error" in found)) return json(toSuggestion(found));
  if (found.error === "ambiguous")
    invalid({ base: [`“${text}” fits several movies. Add its year.`] });
  return notFound("movie");
}

/** Returns a movie's id or a text, or undefined if the entry is neither. */
function readEntry(entry: unknown): string | number | undefined {
  if (typeof entry === "string") return entry.trim() || undefined;
  return typeof entry === "number" && Number.isSafeInteger(entry) && entry > 0 ? entry : undefined;
}

function matchMany(call: Call): Response {
  const { records, query } = call;
  const entries = parseJson(query.get("movies") ?? "");
  if (!Array.isArray(entries)) invalid({ movies: ["must be a list in JSON"] });
  if (entries.length > MAX_MATCHES)
    invalid({ movies: [`is over the limit of ${MAX_MATCHES} entries`] });
  const [region, today] = [regionOf(call), readersDay(call)];
  call.readLanguage();
  const matches = entries.map(readEntry).map((wanted): MovieMatch => {
    if (wanted === undefined) return { error: "invalid" };
    const match = matchFilm(call, wanted, region, today);
    if (!isFound(match))
      return match.error === "unavailable"
        ? { movie: notLookedUp(`${wanted}`), next: null }
        : { error: match.error };
    const { movie, next, state, offers } = match;
    return {
      movie: { ...toSuggestion(movie), movie_id: movie.id || null },
      next,
      state,
      providers: providersFrom(records, offers, region, movie.tmdb_id),
      trailer_url: movie.trailer_url ?? undefined,
      runtime: movie.runtime ?? undefined,
    };
  });
  return json(matches);
}

export const matchRoutes: Routes = {
  "/movies/match.json": { GET: matchOne },
  "/movies/matches.json": { GET: matchMany },
};
