import type { Child } from "hono/jsx";
import type { Movie, Person } from "../../protocol/types.js";
import { listMovies } from "../catalogue/movies.js";
import { listPeople } from "../catalogue/people.js";
import { Link } from "../http/components.js";
import { renderPage } from "../http/layout.js";
import { loadPage, type searchQuery } from "../http/paging.js";
import { readerRegion } from "../http/reader-region.js";
import type { WithQuery } from "../http/validators.js";
import { creditFor, TmdbCredit } from "../tmdb/credit.js";
import { loadRowFacts, MovieRow } from "./film-rows.js";
import { EditLink, EmptyCatalogue, NextPage, PersonRow, SearchForm } from "./rows.js";
import { searchFurther } from "./search-further.js";

type SearchContext = WithQuery<typeof searchQuery>;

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

async function renderList(
  c: SearchContext,
  path: keyof typeof MESSAGES,
  rows: Child[],
  hasMore: boolean,
  found: { movies?: Movie[]; people?: Person[] },
) {
  const { viewer, t } = c.var;
  const search = c.req.valid("query");
  const messages = MESSAGES[path];
  const title = t(messages.title);
  // Search beyond the catalogue only if its results fit on one page.
  const isOnlyPage = search.page === 1 && !hasMore;
  const further =
    search.query && isOnlyPage ? await searchFurther(c, search.query, found) : undefined;
  const footer = further?.hasTmdbResults ? <TmdbCredit /> : creditFor(found.movies ?? []);
  return renderPage(
    c,
    { title, viewer, footer },
    <>
      <div class="actions">
        <h1 class="grow">{title}</h1>
        {viewer?.admin ? <Link to={`${path}/new`}>{t(messages.add)}</Link> : null}
      </div>
      <SearchForm
        to={path}
        region={c.req.query("region")}
        query={search.query}
        label={t(messages.search)}
      />
      {rows.length === 0 &&
        !further?.hasTmdbResults &&
        (search.query ? (
          <p class="quiet">{t(messages.nothingFits, { query: search.query })}</p>
        ) : (
          <EmptyCatalogue />
        ))}
      <ul class="rows">{rows}</ul>
      {further?.content}
      {hasMore && <NextPage to={path} search={search} />}
    </>,
  );
}

export async function showMovies(c: SearchContext): Promise<Response> {
  const search = c.req.valid("query");
  const { records, headers } = await loadPage("", search, (window) =>
    listMovies(c.var.database, search.query, window, {
      viewer: c.var.viewer,
      language: c.var.t.locale,
    }),
  );
  const facts = await loadRowFacts(c, records, await readerRegion(c));
  const rows = records.map((movie) => (
    <MovieRow movie={movie} facts={facts}>
      {c.var.viewer?.admin ? <EditLink to={`/movies/${movie.id}/edit`} name={movie.title} /> : null}
    </MovieRow>
  ));
  return renderList(c, "/movies", rows, !!headers.Link, { movies: records });
}

export async function showPeople(c: SearchContext): Promise<Response> {
  const search = c.req.valid("query");
  const { records, headers } = await loadPage("", search, (window) =>
    listPeople(c.var.database, search.query, window, c.var.viewer),
  );
  const rows = records.map((person) => (
    <PersonRow person={person} isEditable={!!c.var.viewer?.admin} />
  ));
  return renderList(c, "/people", rows, !!headers.Link, { people: records });
}
