import type { Context } from "hono";
import type { Child } from "hono/jsx";
import * as v from "valibot";
import type { Movie } from "../../protocol/types.js";
import { findMovie } from "../catalogue/movies.js";
import { findPerson } from "../catalogue/people.js";
import { releaseQuery } from "../catalogue/release-query.js";
import { listReleases } from "../catalogue/releases.js";
import { creditsOf, listRoles } from "../catalogue/roles.js";
import { today } from "../days.js";
import { Link, Section } from "../http/components.js";
import { renderPage } from "../http/layout.js";
import { pathId } from "../http/router.js";
import type { WithQuery } from "../http/validators.js";
import { type InterestKind, interestIn, MOVIES, PEOPLE } from "../interests/interests.js";
import { FollowButton } from "../interests/pages.js";
import { creditFor } from "../tmdb/credit.js";
import { AddToCalendar } from "./add-to-calendar.js";
import { previewTags } from "./oembed.js";
import { RegionForm, readerRegion } from "./reader-region.js";
import { MovieRow, PersonRow, ReleaseRow } from "./rows.js";

export const profileQuery = v.pick(releaseQuery, ["region"]);

interface Profile {
  heading: string;
  facts?: string;
  about: string | null;
  image: string | null;
  /** Those that the page shows. */
  movies: Movie[];
  head?: Child;
  region?: string;
}

async function renderProfile(
  c: Context,
  kind: InterestKind,
  { heading, facts, about, image, movies, head, region }: Profile,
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
        <div>
          <h1>
            <bdi>{heading}</bdi>
          </h1>
          {facts && <p class="quiet">{facts}</p>}
          {about && <p>{about}</p>}
          <FollowButton
            path={`/${kind.table}/${pathId(c)}`}
            isFollowed={!!interest}
            region={region}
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
  const region = await readerRegion(c, asked);
  const releases = await listReleases(read, { region, movieId: movie.id, language: t.locale });
  const country = region && t.country(region);
  const roles = await listRoles(read, { movie_id: movie.id }, { offset: 0, limit: 500 });
  const next = releases.find(({ released_on }) => released_on >= today(c.var.viewer?.time_zone));
  const when = next
    ? t("browse.comesOut", { day: t.day(next.released_on), format: t.format(next) })
    : t("browse.noDateYet");
  const description = `${when} ${movie.description ?? ""}`.trim();
  const profile = {
    heading: movie.title,
    facts: [movie.year, movie.rating].filter(Boolean).join(" · "),
    about: movie.description,
    image: movie.image_url,
    movies: [movie],
    region,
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
      {releases.length === 0 && (
        <p class="quiet">{country ? t("browse.noReleaseIn", { country }) : t("feeds.noRelease")}</p>
      )}
      <Section
        heading={country ? t("browse.releasesIn", { country }) : t("browse.releases")}
        rows={releases.map((release) => <ReleaseRow release={release} namesMovie={false} />)}
      />
      <RegionForm c={c} region={region} />
      <AddToCalendar
        movieId={movie.id}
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
  const asked = c.req.valid("query").region;
  const region = await readerRegion(c, asked);
  const releases = await listReleases(read, {
    region,
    from: today(c.var.viewer?.time_zone),
    language: t.locale,
    personId: person.id,
    isListed: true,
    viewer: c.var.viewer,
  });
  const profile = {
    heading: person.name,
    about: person.biography,
    image: person.image_url,
    movies: credits.map(({ movie }) => movie),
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
        rows={releases.map((release) => <ReleaseRow release={release} region={asked} />)}
      />
      <RegionForm c={c} region={region} />
      <Section
        heading={t("browse.movies")}
        rows={credits.map(({ movie, name }) => (
          <MovieRow movie={movie} job={name} region={asked} />
        ))}
      />
    </>,
  );
}
