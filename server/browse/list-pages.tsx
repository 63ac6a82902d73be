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

const MESSAGES = {
  "/movies": {
    title: "browse.movies",
    add: "browse.addMovie",
    search: "browse.searchMovies",
    nothingFits: "browse.noMovieFits",
  },
  "/people": {
    title: "browse.people",
    add: "browse.addPerson",
    search: "browse.searchPeople",
    nothingFits: "browse.noPersonFits",
  },
} as const;

function renderList(
  c: Searching,
  path: keyof typeof MESSAGES,
  rows: Child[],
  hasMore: boolean,
  movies: Movie[] = [],
) {
  const { viewer, t } = c.var;
  const search = c.req.valid("query");
  const messages = MESSAGES[path];
  const title = t(messages.title);
  return renderPage(
    c,
    { title, viewer, footer: creditFor(movies) },
    <>
      <div class="actions">
        <h1 class="grow">{title}</h1>
        {viewer?.admin ? <Link to={`${path}/new`}>{t(messages.add)}</Link> : null}
      </div>
      <SearchForm to={path} query={search.query} label={t(messages.search)} />
      {rows.length === 0 &&
        (search.query ? (
          <p class="quiet">{t(messages.nothingFits, { query: search.query })}</p>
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
    listMovies(c.var.database, search.query, window, {
      viewer: c.var.viewer,
      language: c.var.t.locale,
    }),
  );
  const rows = records.map((movie) => (
    <MovieRow movie={movie} isEditable={!!c.var.viewer?.admin} />
  ));
  return renderList(c, "/movies", rows, !!headers.Link, records);
}

export async function showPeople(c: Searching): Promise<Response> {
  const search = c.req.valid("query");
  const { records, headers } = await loadPage("", search, (window) =>
    listPeople(c.var.database, search.query, window, c.var.viewer),
  );
  const rows = records.map((person) => (
    <PersonRow person={person} isEditable={!!c.var.viewer?.admin} />
  ));
  return renderList(c, "/people", rows, !!headers.Link);
}
