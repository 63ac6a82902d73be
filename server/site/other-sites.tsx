import type { Movie } from "../../protocol/types.js";
import { useTranslator } from "../http/language.js";
import { TrailerLink } from "./film-links.js";

export const tmdbUrl = (kind: "movie" | "person", id: number | null): string =>
  `https://www.themoviedb.org/${kind}/${id}`;

export function OtherSites({ movie }: { movie: Movie }) {
  const { imdb_id, tmdb_id, trailer_url } = movie;
  const t = useTranslator();
  if (!imdb_id && !tmdb_id && !trailer_url) return null;
  return (
    <p class="actions">
      <TrailerLink movie={movie} />
      {imdb_id && (
        <a href={`https://www.imdb.com/title/${encodeURIComponent(imdb_id)}/`}>
          {t("film.onImdb")}
        </a>
      )}
      {tmdb_id && <a href={tmdbUrl("movie", tmdb_id)}>{t("film.onTmdb")}</a>}
    </p>
  );
}
