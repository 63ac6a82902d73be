import type { Context } from "hono";
import type { Child } from "hono/jsx";
import * as v from "valibot";
import type { FilmState, Movie } from "../../protocol/types.js";
import { findMovie } from "../catalogue/movies.js";
import { findPerson } from "../catalogue/people.js";
import { releaseQuery } from "../catalogue/release-query.js";
import { listReleases } from "../catalogue/releases.js";
import { creditsOf, listRoles } from "../catalogue/roles.js";
import { previewTags } from "../embeds/oembed.js";
import { Link, Section } from "../http/components.js";
import { renderPage } from "../http/layout.js";
import { RegionForm, readerRegion } from "../http/reader-region.js";
import { pathId } from "../http/router.js";
import type { WithQuery } from "../http/validators.js";
import { FollowButton } from "../interests/follow-forms.js";
import { type InterestKind, interestIn, MOVIES, PEOPLE } from "../interests/interests.js";
import { creditFor } from "../tmdb/credit.js";
import { today } from "../util/days.js";
import { AddToCalendar } from "./add-to-calendar.js";
import { DateRow, OtherCountries } from "./film-dates.js";
import { loadRowFacts, MovieRow, ReleaseRow, State } from "./film-rows.js";
import { OtherSites } from "./other-sites.js";
import { JobTag, PersonRow } from "./rows.js";
import { whereToWatch } from "./where-to-watch.js";

export const profileQuery = v.pick(releaseQuery, ["region"]);

interface Profile {
  heading: string;
  facts?: Child;
  links?: Child;
  about: string | null;
  image: string | null;
  /** The movies shown on the page, which determine whether TMDB is credited. */
  movies: Movie[];
  head?: Child;
  region?: string;
  states?: FilmState[];
}

async function renderProfile(
  c: Context,
  kind: InterestKind,
  { heading, facts, links, about, image, movies, head, ...followed }: Profile,
  sections: Child,
): Promise<Response> {
  const { database, viewer, t } = c.var;
  const interest = viewer && (await interestIn(database.read, kind, viewer.id, pathId(c)));
  return renderPage(
    c,
    { title: heading, viewer, head, footer: creditFor(movies) },
    <>
      <div class="profile">
        {image && <img src={image} alt="" width="160" height="240" />}
        <div class="headline">
          <h1>
            <bdi>{heading}</bdi>
          </h1>
          {facts}
        </div>
        <div class="about">
          {about && <p>{about}</p>}
          {links}
          <FollowButton
            path={`/${kind.table}/${pathId(c)}`}
            isFollowed={!!interest}
            {...followed}
          />
          {viewer?.admin ? (
            <p>
              <Link to={`/${kind.table}/${pathId(c)}/edit`}>{t("browse.edit")}</Link>
            </p>
          ) : null}
        </div>
      </div>
      {sections}
    </>,
  );
}

export async function showMovie(c: WithQuery<typeof profileQuery>): Promise<Response> {
  const { t } = c.var;
  const { read } = c.var.database;
  const movie = await findMovie(read, pathId(c), t.locale);
  const asked = c.req.valid("query").region;
  const region = await readerRegion(c);
  const everywhere = await listReleases(read, { movieId: movie.id, language: t.locale });
  const releases = everywhere.filter((each) => !region || !each.region || each.region === region);
  const elsewhere = everywhere.filter((each) => !releases.includes(each));
  const country = region && t.country(region);
  const roles = await listRoles(read, { movie_id: movie.id }, { offset: 0, limit: 500 });
  const day = today(c.var.viewer?.time_zone);
  const next = releases.find(({ released_on }) => released_on >= day);
  const state = t.state({ year: movie.year, releases, elsewhere }, day);
  // Link previews are cached for a long time, so use an absolute date for an upcoming film.
  const when =
    next && state.kind === "coming"
      ? t("browse.comesOut", { day: t.day(next.released_on), format: t.format(next) })
      : state.kind === "undated"
        ? t("browse.noDateYet")
        : `${state.text}.`;
  const runtime = movie.runtime && t("film.runtime", { minutes: movie.runtime });
  const facts = [movie.year, movie.rating, runtime].filter(Boolean).join(" · ");
  const description = `${when} ${movie.description ?? ""}`.trim();
  const profile = {
    heading: movie.title,
    facts: (
      <p class="details">
        {facts && <span>{facts}</span>} <State state={state} region={region} />
      </p>
    ),
    links: <OtherSites movie={movie} />,
    about: movie.description,
    image: movie.image_url,
    movies: [movie],
    region,
    states: [state],
    head: previewTags(c, {
      type: "video.movie",
      title: movie.title,
      description,
      image: movie.image_url,
    }),
  };
  return renderProfile(
    c,
    MOVIES,
    profile,
    <>
      {await whereToWatch(c, movie.id, region)}
      {releases.length === 0 && state.kind === "undated" && !state.elsewhere && (
        <p class="quiet">{country ? t("browse.noReleaseIn", { country }) : t("feeds.noRelease")}</p>
      )}
      <Section
        heading={country ? t("browse.releasesIn", { country }) : t("browse.releases")}
        rows={releases.map((release) => <DateRow release={release} namesCountry={!region} />)}
      />
      <OtherCountries movieId={movie.id} releases={elsewhere} />
      <RegionForm c={c} region={region} />
      <AddToCalendar
        movieId={movie.id}
        title={movie.title}
        next={next}
        region={asked ?? region}
        userAgent={c.req.header("User-Agent")}
      />
      <Section
        heading={t("browse.people")}
        rows={roles.map(({ person, name }) => (
          <PersonRow person={person} job={name} region={asked} />
        ))}
      />
    </>,
  );
}

export async function showPerson(c: WithQuery<typeof profileQuery>): Promise<Response> {
  const { t } = c.var;
  const { read } = c.var.database;
  const person = await findPerson(read, pathId(c));
  const credits = await creditsOf(read, person, c.var.viewer, undefined, t.locale);
  const region = await readerRegion(c);
  const releases = await listReleases(read, {
    region,
    from: today(c.var.viewer?.time_zone),
    language: t.locale,
    personId: person.id,
    isListed: true,
    viewer: c.var.viewer,
  });
  const movies = [...releases, ...credits].map(({ movie }) => movie);
  const facts = await loadRowFacts(c, movies, region);
  const profile = {
    heading: person.name,
    about: person.biography,
    image: person.image_url,
    movies,
    region,
  };
  return renderProfile(
    c,
    PEOPLE,
    profile,
    <>
      <Section
        heading={
          region ? t("browse.upcomingIn", { country: t.country(region) }) : t("feeds.upcoming")
        }
        rows={releases.map((release) => <ReleaseRow release={release} facts={facts} />)}
      />
      <RegionForm c={c} region={region} />
      <Section
        heading={t("browse.movies")}
        rows={credits.map(({ id, movie, name }) => (
          <MovieRow id={`role-${id}`} movie={movie} facts={facts}>
            <JobTag job={name} />
          </MovieRow>
        ))}
      />
    </>,
  );
}
