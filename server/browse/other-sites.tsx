import type { Movie } from "../../protocol/types.js";
import { useTranslator } from "../http/language.js";

export const tmdbUrl = (kind: "movie" | "person", id: number | null): string =>
  `https://www.themoviedb.org/${kind}/${id}`;

export function OtherSites({ movie: { imdb_id, tmdb_id } }: { movie: Movie }) {
  const t = useTranslator();
  if (!imdb_id && !tmdb_id) return null;
  return (
    <p class="actions">
      {imdb_id && (
        <a href={`https://www.imdb.com/title/${encodeURIComponent(imdb_id)}/`}>
          {t("film.onImdb")}
        </a>
      )}
      {tmdb_id && <a href={tmdbUrl("movie", tmdb_id)}>{t("film.onTmdb")}</a>}
    </p>
  );
}
