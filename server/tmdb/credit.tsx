import type { Child } from "hono/jsx";
import type { Movie } from "../../protocol/types.js";
import { useTranslator } from "../http/language.js";
import { translatorFor } from "../language/translator.js";

export const TMDB_NOTICE = translatorFor()("feeds.tmdbNotice");

const TMDB_LOGO =
  "https://www.themoviedb.org/assets/2/v4/logos/v2/blue_short-8e7b30f73a4020692ccca9c88bafe5dcb6f8a62a4c6bc55cd9ba82bb2cd95f6c.svg";

/** The attribution notice and logo that TMDB's terms require. */
export const TmdbCredit = () => (
  <>
    <a href="https://www.themoviedb.org">
      <img src={TMDB_LOGO} alt="TMDB" height="12" />
    </a>{" "}
    {useTranslator()("feeds.tmdbNotice")}
  </>
);

/** Returns the TMDB attribution for a page's footer, if any of these movies came from TMDB. */
export const creditFor = (movies: Movie[]): Child =>
  movies.some(({ source }) => source === "tmdb") && <TmdbCredit />;
