// The content of a frame: a list of releases, one film, or a blogger's list of films.

import type { Child } from "hono/jsx";
import { movieUrl } from "../../protocol/language/links.js";
import { describeDates, isFound, type ListedFilm } from "../../protocol/release-list/film-list.js";
import { describeEmptyList, needsCredit } from "../../protocol/release-list/look-list.js";
import { initialOf, stateBeside } from "../../protocol/release-list/looks.js";
import type { Movie, Release } from "../../protocol/types.js";
import { withLanguage } from "../language/links.js";
import type { Embed } from "./embeds.js";

/** Heights in pixels, which must match frame.css. */
const HEIGHTS = { min: 200, fixed: 96, row: 64 };

/** WordPress cuts a frame off at 1,000 pixels, so a longer list scrolls. Half a row shows that. */
const MAX_VISIBLE_FILMS = 14;

export const frameHeight = (rows: number): number =>
  Math.max(HEIGHTS.min, HEIGHTS.fixed + HEIGHTS.row * rows);

export const filmListHeight = (films: number): number =>
  frameHeight(films > MAX_VISIBLE_FILMS ? MAX_VISIBLE_FILMS - 0.5 : films);

interface RowProps {
  movie: Pick<Movie, "title"> & Partial<Movie>;
  href?: string;
  state?: string;
  detail?: Child;
  /** Set if the detail continues the state, as "Next: …" does. */
  isStateFirst?: boolean;
}

const Row = ({
  movie,
  href,
  state,
  detail,
  isStateFirst,
  hasPoster,
}: RowProps & { hasPoster: boolean }) => (
  <li>
    {hasPoster && (
      <span class="poster" aria-hidden="true" data-initial={initialOf(movie.title)}>
        {movie.image_url && <img src={movie.image_url} alt="" loading="lazy" />}
      </span>
    )}
    <div>
      <a class="title" href={href}>
        <bdi>{movie.title}</bdi>
        {movie.year && <span>{` (${movie.year})`}</span>}
      </a>
      {isStateFirst && <small class="state">{state}</small>}
      {detail && <small>{detail}</small>}
      {state && !isStateFirst && <small class="state">{state}</small>}
    </div>
  </li>
);

function rowsOf(embed: Embed, siteUrl: string): RowProps[] {
  const { t, releases, films, movie, state, region, pageUrl } = embed;
  const countryOf = (release: Release | null) =>
    release?.region && ` · ${t.country(release.region)}`;
  const dateOf = (release: Release) => (
    <>
      <time datetime={release.released_on}>{t.day(release.released_on)}</time> · {t.format(release)}
      {countryOf(release)}
    </>
  );

  function ofFilm(film: ListedFilm): RowProps {
    if (!isFound(film)) return { movie: { title: film.query } };
    const { movie, next } = film;
    const { state, detail } = describeDates(film, region, t);
    return {
      movie,
      // WordPress opens only links to the frame's own host, which rules out the film's page on TMDB.
      href: movie.id ? movieUrl(t, siteUrl, movie.id, next?.region) : pageUrl,
      state,
      isStateFirst: !!detail,
      detail: detail ? [detail, countryOf(next)] : next && dateOf(next),
    };
  }

  const isFirstOfFilm = (release: Release) =>
    releases.find(({ movie_id }) => movie_id === release.movie_id) === release;
  if (films) return films.map(ofFilm);
  if (movie && state) {
    const dates = describeDates({ movie, state, next: null }, region, t);
    return [{ movie, href: movieUrl(t, siteUrl, movie.id), ...dates, isStateFirst: true }];
  }
  return releases.map((release) => ({
    movie: release.movie,
    href: movieUrl(t, siteUrl, release.movie_id, release.region),
    state: isFirstOfFilm(release) ? stateBeside(release) : undefined,
    detail: dateOf(release),
  }));
}

export function Card({ embed, siteUrl }: { embed: Embed; siteUrl: string }) {
  const { t, title, pageUrl, movie, films } = embed;
  const rows = rowsOf(embed, siteUrl);
  const hasPoster = rows.some((row) => row.movie.image_url);
  const invitation = films ? "followAllOnSite" : movie ? "followOnSite" : "seeAllOnSite";
  return (
    <main>
      <h1>
        <a href={pageUrl} dir="auto">
          {title}
        </a>
      </h1>
      <ul class={films && "films"}>
        {rows.map((row) => (
          <Row {...row} hasPoster={hasPoster} />
        ))}
        {rows.length === 0 && <li>{describeEmptyList(embed, t)}</li>}
      </ul>
      <footer>
        <a href={pageUrl}>{t(`browse.${invitation}`)}</a>
        {(movie?.source || needsCredit(embed)) && (
          <a href={withLanguage(`${siteUrl}/credits`, t)}>{t("feeds.credit")}</a>
        )}
      </footer>
    </main>
  );
}
