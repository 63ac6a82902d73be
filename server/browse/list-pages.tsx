import type { Child } from "hono/jsx";
import type { Movie } from "../../protocol/types.js";
import { listMovies } from "../catalogue/movies.js";
import { listPeople } from "../catalogue/people.js";
import { Link } from "../http/components.js";
import { renderPage } from "../http/layout.js";
import { loadPage, type searchQuery } from "../http/paging.js";
import type { WithQuery } from "../http/validators.js";
import { creditFor } from "../tmdb/credit.js";
import { EmptyCatalogue, MovieRow, NextPage, PersonRow, SearchForm } from "./rows.js";

type Searching = WithQuery<typeof searchQuery>;

function renderList(
  c: Searching,
  title: string,
  noun: string,
  rows: Child[],
  hasMore: boolean,
  movies: Movie[] = [],
) {
  const { viewer } = c.var;
  const search = c.req.valid("query");
  const path = `/${title.toLowerCase()}`;
  return renderPage(
    c,
    { title, viewer, footer: creditFor(movies) },
    <>
      <div class="actions">
        <h1 class="grow">{title}</h1>
        {viewer?.admin ? <Link to={`${path}/new`}>Add a {noun}</Link> : null}
      </div>
      <SearchForm to={path} query={search.query} label={`Search ${title.toLowerCase()}`} />
      {rows.length === 0 &&
        (search.query ? (
          <p class="quiet">
            No {noun} fits “{search.query}”.
          </p>
        ) : (
          <EmptyCatalogue />
        ))}
      <ul class="rows">{rows}</ul>
      {hasMore && <NextPage to={path} search={search} />}
    </>,
  );
}

export async function showMovies(c: Searching): Promise<Response> {
  const search = c.req.valid("query");
  const { records, headers } = await loadPage("", search, (window) =>
    listMovies(c.var.database, search.query, window, { viewer: c.var.viewer }),
  );
  const rows = records.map((movie) => (
    <MovieRow movie={movie} isEditable={!!c.var.viewer?.admin} />
  ));
  return renderList(c, "Movies", "movie", rows, !!headers.Link, records);
}

export async function showPeople(c: Searching): Promise<Response> {
  const search = c.req.valid("query");
  const { records, headers } = await loadPage("", search, (window) =>
    listPeople(c.var.database, search.query, window, c.var.viewer),
  );
  const rows = records.map((person) => (
    <PersonRow person={person} isEditable={!!c.var.viewer?.admin} />
  ));
  return renderList(c, "People", "person", rows, !!headers.Link);
}
