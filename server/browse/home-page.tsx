import type { Context } from "hono";
import type { Child } from "hono/jsx";
import * as v from "valibot";
import type { Movie } from "../../protocol/types.js";
import { listMovies } from "../catalogue/movies.js";
import { listPeople } from "../catalogue/people.js";
import { loadReleasePage } from "../catalogue/release-page.js";
import { type ListQuery, listQuery, toFilter } from "../catalogue/release-query.js";
import { countryName } from "../countries.js";
import { today } from "../days.js";
import { Link, Section } from "../http/components.js";
import { renderPage } from "../http/layout.js";
import { queryText, withQuery } from "../http/paging.js";
import type { WithQuery } from "../http/validators.js";
import { creditFor } from "../tmdb/credit.js";
import { EmptyCatalogue, MovieRow, PersonRow, ReleaseRow, SearchForm } from "./rows.js";

export const homeQuery = v.object({ query: queryText, ...listQuery.entries });

interface Listing {
  /** Those that `content` shows. */
  movies: Movie[];
  content: Child;
}

async function searchResults(c: Context, query: string): Promise<Listing> {
  const { database, viewer } = c.var;
  const movies = await listMovies(database, query, { offset: 0, limit: 30 }, { viewer });
  const people = await listPeople(database, query, { offset: 0, limit: 10 }, viewer);
  const content = (
    <>
      {movies.length + people.length === 0 && (
        <p class="quiet">No movie or person fits “{query}”.</p>
      )}
      <Section heading="Movies" rows={movies.map((movie) => <MovieRow movie={movie} />)} />
      <Section heading="People" rows={people.map((person) => <PersonRow person={person} />)} />
    </>
  );
  return { movies, content };
}

async function upcomingReleases(c: Context, query: ListQuery): Promise<Listing> {
  const { database, site, viewer } = c.var;
  const filter = await toFilter(database.read, query, { user: viewer, from: today() });
  const page = await loadReleasePage(database.read, site.url, query, {
    ...filter,
    isListed: !query.movie_id,
  });
  const records = page.records.map(({ release }) => release);
  const hasMovies = (await listMovies(database, "", { offset: 0, limit: 1 })).length > 0;
  const region = query.region ?? viewer?.region;
  const calendar = withQuery("/releases.ics", { region });
  const content = (
    <>
      {records.length === 0 &&
        (hasMovies ? <p class="quiet">No release is announced yet.</p> : <EmptyCatalogue />)}
      <Section
        heading={`Upcoming releases${filter.region ? ` (${countryName(filter.region)})` : ""}`}
        rows={records.map((release) => <ReleaseRow release={release} />)}
      />
      <p class="actions">
        <span class="grow">
          {page.headers.Link && (
            <a href={withQuery("", { ...query, page: query.page + 1 })}>Later releases</a>
          )}
        </span>
        <span class="quiet">Subscribe:</span>
        <a href={`${site.url.replace(/^https?/, "webcal")}${calendar}`}>Calendar</a>
        <Link to={calendar}>iCalendar file</Link>
        <Link to={withQuery("/releases.atom", { region })}>Atom feed</Link>
      </p>
    </>
  );
  return { movies: records.map(({ movie }) => movie), content };
}

export async function showHome(c: WithQuery<typeof homeQuery>): Promise<Response> {
  const { query, ...paging } = c.req.valid("query");
  const { movies, content } = await (query ? searchResults(c, query) : upcomingReleases(c, paging));
  return renderPage(
    c,
    { title: query || "Upcoming releases", viewer: c.var.viewer, footer: creditFor(movies) },
    <>
      <h1>Follow films. Know when they come out.</h1>
      <SearchForm to="/" query={query} label="Title or name" />
      {content}
    </>,
  );
}
