import type { Context } from "hono";
import type { Child } from "hono/jsx";
import * as v from "valibot";
import { countriesWithDates, formatsWithDates } from "../catalogue/filter-options.js";
import { listMovies } from "../catalogue/movies.js";
import { listPeople } from "../catalogue/people.js";
import { loadReleasePage } from "../catalogue/release-page.js";
import { type ListQuery, listQuery, toFilter } from "../catalogue/release-query.js";
import { firstReleaseElsewhere } from "../catalogue/releases.js";
import { Link, Section } from "../http/components.js";
import { renderPage } from "../http/layout.js";
import { queryText, withQuery } from "../http/paging.js";
import { RegionForm, readerRegion } from "../http/reader-region.js";
import type { WithQuery } from "../http/validators.js";
import { languageToCarry } from "../language/links.js";
import { creditFor, TmdbCredit } from "../tmdb/credit.js";
import { today } from "../util/days.js";
import { loadRowFacts, MovieRow, ReleaseRow } from "./film-rows.js";
import { FormatFilter } from "./format-filter.js";
import { cachedGuestPage } from "./guest-page-cache.js";
import { noReleases } from "./no-releases.js";
import { EmptyCatalogue, PersonRow, SearchForm } from "./rows.js";
import { searchFurther } from "./search-further.js";
import { Subscription } from "./subscription.js";

export const homeQuery = v.object({ query: queryText, ...listQuery.entries });

interface Listing {
  footer: Child;
  content: Child;
  hasReleases?: boolean;
}

async function searchResults(c: Context, query: string): Promise<Listing> {
  const { database, viewer, t } = c.var;
  const movies = await listMovies(
    database,
    query,
    { offset: 0, limit: 30 },
    { viewer, language: t.locale },
  );
  const people = await listPeople(database, query, { offset: 0, limit: 10 }, viewer);
  const facts = await loadRowFacts(c, movies, await readerRegion(c));
  const further = await searchFurther(c, query, { movies, people });
  const content = (
    <>
      {movies.length + people.length === 0 && !further.hasTmdbResults && (
        <p class="quiet">{t("browse.nothingFits", { query })}</p>
      )}
      <Section
        heading={t("browse.movies")}
        rows={movies.map((movie) => <MovieRow movie={movie} facts={facts} />)}
      />
      <Section
        heading={t("browse.people")}
        rows={people.map((person) => <PersonRow person={person} />)}
      />
      {further.content}
    </>
  );
  return { content, footer: further.hasTmdbResults ? <TmdbCredit /> : creditFor(movies) };
}

async function upcomingReleases(c: Context, query: ListQuery): Promise<Listing> {
  const { database, site, viewer, t } = c.var;
  const region = query.region ?? (await readerRegion(c));
  const defaults = { user: viewer, from: today(viewer?.time_zone), language: t.locale };
  const filter = {
    ...(await toFilter(database.read, { ...query, region }, defaults)),
    isListed: !query.movie_id,
  };
  const page = await loadReleasePage(database.read, site.url, query, filter);
  const records = page.records.map(({ release }) => release);
  const hasMovies =
    records.length > 0 || (await listMovies(database, "", { offset: 0, limit: 1 })).length > 0;
  const language = languageToCarry(t);
  const movies = records.map(({ movie }) => movie);
  const facts = await loadRowFacts(c, movies, filter.region);
  const countries = await countriesWithDates(database.read, t, filter);
  const formats = await formatsWithDates(database.read, filter);
  const subscribed = { region, format: filter.formats, language };
  const calendar = withQuery("/releases.ics", subscribed);
  const content = (
    <>
      <h2>
        {filter.region
          ? t("browse.upcomingIn", { country: t.country(filter.region) })
          : t("feeds.upcoming")}
      </h2>
      {hasMovies && (
        <div class="filters">
          <FormatFilter c={c} formats={formats} chosen={filter.formats ?? []} />
          <RegionForm c={c} region={filter.region} countries={countries} />
        </div>
      )}
      {records.length === 0 &&
        (hasMovies ? (
          await noReleases(c, {
            region: filter.region,
            firstElsewhere: await firstReleaseElsewhere(database.read, filter),
          })
        ) : (
          <EmptyCatalogue />
        ))}
      <ul class="rows">
        {records.map((release) => (
          <ReleaseRow release={release} facts={facts} />
        ))}
      </ul>
      {page.headers.Link && (
        <p>
          <a href={withQuery("", { ...query, page: query.page + 1 })}>
            {t("browse.laterReleases")}
          </a>
        </p>
      )}
      <Subscription path={calendar} name={t("feeds.upcoming")}>
        <Link to={calendar}>{t("browse.calendarFile")}</Link>
        <Link to={withQuery("/releases.atom", subscribed)}>{t("browse.atomFeed")}</Link>
      </Subscription>
    </>
  );
  return { content, footer: creditFor(movies), hasReleases: records.length > 0 };
}

async function renderHome(c: WithQuery<typeof homeQuery>) {
  const { t, viewer } = c.var;
  const { query, ...paging } = c.req.valid("query");
  const { content, footer, hasReleases } = await (query
    ? searchResults(c, query)
    : upcomingReleases(c, paging));
  const page = await renderPage(
    c,
    { title: query || t("feeds.upcoming"), viewer, footer },
    <>
      <h1>{t("browse.motto")}</h1>
      <SearchForm to="/" region={paging.region} query={query} label={t("browse.titleOrName")} />
      {content}
    </>,
  );
  // An empty list says whether the catalogue has any movies, which the cache does not track.
  return { page, isCacheable: !!hasReleases };
}

export async function showHome(c: WithQuery<typeof homeQuery>): Promise<Response> {
  const { query, movie_id } = c.req.valid("query");
  if (c.var.viewer || query || movie_id) return (await renderHome(c)).page;
  return cachedGuestPage(c, () => renderHome(c));
}
