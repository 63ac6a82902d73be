import { idsIn, titleIn } from "../../protocol/titles/film-url.js";
import type { MovieMatch } from "../../protocol/types.js";
import { toSuggestion } from "../../protocol/watchlists/watchlist.js";
import type { ReleaseFilter } from "../catalogue/releases.js";
import type { Database } from "../database/database.js";
import type { Queries } from "../database/schema.js";
import { previewProviders } from "../providers/preview.js";
import { suggestionFor } from "../tmdb/choices.js";
import { filmWithImdbId } from "../tmdb/film-search.js";
import { fetchFilm } from "../tmdb/films.js";
import { previewOf } from "../tmdb/preview.js";
import type { Source } from "../tmdb/source.js";
import { choicesMatchingText } from "./find-movie.js";
import { unlessBusy } from "./lookups.js";

type MatchedIds = { movie_id?: number | null; tmdb_id?: number | null };

async function filmsMatchingText(db: Queries, tmdb: Source, text: string): Promise<MatchedIds[]> {
  const ids = idsIn(text);
  if (!ids)
    return (await choicesMatchingText(db, tmdb, titleIn(text))).map(({ suggestion }) => suggestion);
  if (ids.tmdb_id) return [ids];
  const film = ids.imdb_id && (await filmWithImdbId(tmdb, ids.imdb_id));
  return film ? [await suggestionFor(db, film)] : [];
}

/**
 * Looks up a text on TMDB without storing the film. Returns a movie id instead if the film turns
 * out to be in the catalogue.
 */
export async function matchAtTmdb(
  database: Database,
  tmdb: Source,
  text: string,
  filter: ReleaseFilter,
): Promise<MovieMatch | number> {
  const [only, another] = await filmsMatchingText(database.read, tmdb, text);
  if (another) return { error: "ambiguous" };
  if (only?.movie_id) return only.movie_id;
  const film = only?.tmdb_id && (await fetchFilm(tmdb, only.tmdb_id));
  if (!film) return { error: "no_match" };
  const { movie, upcoming, state } = previewOf(film, filter);
  const providers = filter.region
    ? await unlessBusy(previewProviders(database, film.offers, filter.region))
    : undefined;
  return {
    movie: { ...toSuggestion(movie), movie_id: null },
    next: upcoming[0] ?? null,
    state,
    providers,
    trailer_url: movie.trailer_url ?? undefined,
    runtime: movie.runtime ?? undefined,
  };
}
