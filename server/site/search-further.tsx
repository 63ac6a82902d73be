// Search results beyond the catalogue: TMDB's matches for a logged-in user, and a suggested next
// step for anyone else.

import type { Context } from "hono";
import type { Child } from "hono/jsx";
import type { Movie, MovieSuggestion, Person, PersonSuggestion } from "../../protocol/types.js";
import { Link, Section } from "../http/components.js";
import { carryLanguage } from "../http/language.js";
import { withQuery } from "../http/paging.js";
import { followedAmong, MOVIES } from "../interests/interests.js";
import { ifAvailable } from "../interests/lookups.js";
import { RowFollowButton } from "../interests/row-follow.js";
import { filmsFor, isWorthLookingUp, peopleFor } from "../interests/suggestions.js";
import { FilmRow, pathAndQuery } from "./film-rows.js";
import { tmdbUrl } from "./other-sites.js";
import { JobTag } from "./rows.js";

const MAX_TMDB_FILMS = 10;
const MAX_TMDB_PEOPLE = 5;

/** The catalogue's own results. An omitted kind is not searched for at TMDB either. */
interface CatalogueResults {
  movies?: Movie[];
  people?: Person[];
}

interface FurtherResults {
  content: Child;
  /** Whether `content` includes results from TMDB, which must then be credited. */
  hasTmdbResults: boolean;
}

const advice = (...parts: Child[]): FurtherResults => ({
  content: <p>{parts}</p>,
  hasTmdbResults: false,
});

function TmdbFilmRow({ film, isFollowed }: { film: MovieSuggestion; isFollowed: boolean }) {
  const { movie_id, tmdb_id, title, year, image_url } = film;
  return (
    <FilmRow
      image={image_url}
      link={
        <a href={tmdbUrl("movie", tmdb_id)} dir="auto">
          {title}
        </a>
      }
      year={year}
      action={
        <RowFollowButton
          to={isFollowed ? `/movies/${movie_id}/follow` : "/movies/follow"}
          name={title}
          isFollowed={isFollowed}
          tmdbId={tmdb_id}
        />
      }
    />
  );
}

const TmdbPersonRow = ({
  person: { tmdb_id, name, image_url, job, known_for },
}: {
  person: PersonSuggestion;
}) => (
  <FilmRow
    image={image_url}
    link={<a href={tmdbUrl("person", tmdb_id)}>{name}</a>}
    year={null}
    details={(job || known_for) && [<JobTag job={job} />, <bdi>{known_for}</bdi>]}
    action={<RowFollowButton to="/people/follow" name={name} tmdbId={tmdb_id} />}
  />
);

function withoutTmdb(c: Context, { movies, people }: CatalogueResults): FurtherResults {
  const { viewer, t } = c.var;
  if (movies?.length || people?.length) return { content: null, hasTmdbResults: false };
  const path = movies ? "/movies" : "/people";
  const link = viewer?.admin ? (
    <Link to={`${path}/new`}>{t(movies ? "browse.addMovie" : "browse.addPerson")}</Link>
  ) : (
    <Link to={path}>{t(movies ? "browse.allMovies" : "browse.allPeople")}</Link>
  );
  return advice(t("browse.onlyOwnCatalogue"), " ", link);
}

export async function searchFurther(
  c: Context,
  query: string,
  found: CatalogueResults,
): Promise<FurtherResults> {
  const { database, viewer, tmdb, t } = c.var;
  if (!tmdb) return withoutTmdb(c, found);
  if (!viewer) {
    const to = carryLanguage(c, withQuery("/session/new", { return_to: pathAndQuery(c) }));
    const link = <Link to={to}>{t("browse.logInToSearch")}</Link>;
    return { content: <p>{t.parts("browse.moreAtTmdb", { link })}</p>, hasTmdbResults: false };
  }
  if (!isWorthLookingUp(query)) return advice(t("browse.typeMore"));

  const { movies, people } = found;
  const source = await tmdb.lookups.for(viewer.id);
  const [films, names] = await Promise.all([
    movies ? ifAvailable(filmsFor(database.read, source, query, t.locale)) : [],
    people ? ifAvailable(peopleFor(database.read, source, query)) : [],
  ]);
  const newFilms = (films ?? [])
    .filter(({ movie_id }) => !movies?.some(({ id }) => id === movie_id))
    .slice(0, MAX_TMDB_FILMS);
  const newPeople = (names ?? [])
    .filter(({ person_id }) => !people?.some(({ id }) => id === person_id))
    .slice(0, MAX_TMDB_PEOPLE);
  const storedIds = newFilms.flatMap(({ movie_id }) => movie_id ?? []);
  const followed = await followedAmong(database.read, MOVIES, viewer?.id, storedIds);
  const hasTmdbResults = newFilms.length + newPeople.length > 0;
  const hasNoResults = !hasTmdbResults && !movies?.length && !people?.length;
  const content = (
    <>
      <Section
        heading={t("browse.moviesAtTmdb")}
        rows={newFilms.map((film) => (
          <TmdbFilmRow film={film} isFollowed={!!film.movie_id && followed.has(film.movie_id)} />
        ))}
      />
      <Section
        heading={t("browse.peopleAtTmdb")}
        rows={newPeople.map((person) => <TmdbPersonRow person={person} />)}
      />
      {films && names ? (
        hasNoResults && <p>{t("browse.noneAtTmdb")}</p>
      ) : (
        <p>{t("browse.tmdbAway")}</p>
      )}
    </>
  );
  return { content, hasTmdbResults };
}
