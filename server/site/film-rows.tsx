import type { Context } from "hono";
import type { Child } from "hono/jsx";
import { isStateOf } from "../../protocol/releases/film-state.js";
import type { FilmState, Movie, Release } from "../../protocol/types.js";
import { statesOf } from "../catalogue/states.js";
import { Link } from "../http/components.js";
import { useTranslator } from "../http/language.js";
import { withQuery } from "../http/paging.js";
import { readerRegion } from "../http/reader-region.js";
import { followedAmong, MOVIES } from "../interests/interests.js";
import { RowFollowButton } from "../interests/row-follow.js";
import { today } from "../util/days.js";
import { ReleaseLink, TrailerLink } from "./film-links.js";

/** The per-request data that the rows of a list need. */
export interface RowFacts {
  states: Map<number, FilmState>;
  followed: Set<number>;
  /** The current path and query, to which the Follow button returns. */
  pagePath: string;
  /** The country whose dates are shown, or undefined for all countries. */
  region: string | undefined;
  /** The `region` parameter for the rows' links, if they would otherwise show other dates. */
  requestedRegion: string | undefined;
}

export function pathAndQuery(c: Context): string {
  const { pathname, search } = new URL(c.req.url);
  return pathname + search;
}

export async function loadRowFacts(
  c: Context,
  movies: Movie[],
  region: string | undefined,
): Promise<RowFacts> {
  const { database, viewer, t } = c.var;
  const ids = movies.map(({ id }) => id);
  return {
    states: await statesOf(database.read, movies, { region, today: today(viewer?.time_zone), t }),
    followed: await followedAmong(database.read, MOVIES, viewer?.id, ids),
    pagePath: pathAndQuery(c),
    region,
    requestedRegion:
      c.req.query("region") ?? (region === (await readerRegion(c)) ? undefined : region),
  };
}

export function State({ state, region }: { state: FilmState | undefined; region?: string }) {
  const t = useTranslator();
  if (!state) return null;
  const { kind, text, elsewhere } = state;
  if (!region || !elsewhere) return <span class={`state ${kind}`}>{text}</span>;
  return (
    <span>
      {t("browse.noReleaseIn", { country: t.country(region) })}{" "}
      {t("browse.firstElsewhere", {
        day: t.day(elsewhere.day),
        country: t.country(elsewhere.region),
      })}
    </span>
  );
}

interface FilmRowProps {
  id?: string;
  image: string | null;
  link: Child;
  year: number | null;
  details?: Child;
  action: Child;
}

export const FilmRow = ({ id, image, link, year, details, action }: FilmRowProps) => (
  <li class="film" id={id}>
    {image ? (
      <img class="thumbnail" src={image} alt="" loading="lazy" />
    ) : (
      <span class="thumbnail" />
    )}
    <div class="grow">
      {link} <span class="quiet year">{year}</span>
      {details && <p class="details">{details}</p>}
    </div>
    {action}
  </li>
);

interface CatalogueRowProps {
  id: string;
  movie: Movie;
  facts: RowFacts;
  details: Child;
}

export const CatalogueFilmRow = ({ id, movie, facts, details }: CatalogueRowProps) => (
  <FilmRow
    id={id}
    image={movie.image_url}
    link={
      <Link to={withQuery(`/movies/${movie.id}`, { region: facts.requestedRegion })} dir="auto">
        {movie.title}
      </Link>
    }
    year={movie.year}
    details={details}
    action={
      <RowFollowButton
        to={withQuery(`/movies/${movie.id}/follow`, { region: facts.requestedRegion })}
        name={movie.title}
        isFollowed={facts.followed.has(movie.id)}
        returnTo={`${facts.pagePath}#${id}`}
      />
    }
  />
);

interface MovieRowProps {
  movie: Movie;
  facts: RowFacts;
  /** Rendered after the film's state. */
  children?: Child;
  /** A unique element id, for pages that list the same film more than once. */
  id?: string;
}

export const MovieRow = ({ movie, facts, children, id = `movie-${movie.id}` }: MovieRowProps) => (
  <CatalogueFilmRow
    id={id}
    movie={movie}
    facts={facts}
    details={
      <>
        <State state={facts.states.get(movie.id)} region={facts.region} />
        {children}
      </>
    }
  />
);

export function ReleaseRow({ release, facts }: { release: Release; facts: RowFacts }) {
  const t = useTranslator();
  const { id, movie, released_on } = release;
  const state = facts.states.get(movie.id);
  return (
    <CatalogueFilmRow
      id={`release-${id}`}
      movie={movie}
      facts={facts}
      details={
        <>
          <span>
            <time datetime={released_on}>{t.day(released_on)}</time> · {t.format(release)}
            {!facts.region && release.region && ` · ${t.country(release.region)}`}
          </span>{" "}
          {isStateOf(state, released_on) && <State state={state} />}
          {movie.runtime ? <span>{t("film.runtime", { minutes: movie.runtime })}</span> : null}
          <TrailerLink movie={movie} />
          <ReleaseLink release={release} />
        </>
      }
    />
  );
}
