// The page of a blogger's list: `/releases?movie=…&movie=…`.

import type { Context } from "hono";
import {
  isFound,
  type ListedFilm,
  pinnedQueries,
  pinnedQuery,
  withFilms,
} from "../../protocol/release-list/film-list.js";
import { isStateOf } from "../../protocol/releases/film-state.js";
import { tmdbUrl } from "../../protocol/titles/film-url.js";
import { previewTags } from "../embeds/oembed.js";
import { loadFilmList } from "../feeds/film-list.js";
import { Link } from "../http/components.js";
import { renderTitledPage } from "../http/layout.js";
import { withQuery } from "../http/paging.js";
import { carryChoices, RegionForm, readerRegion } from "../http/reader-region.js";
import type { WithQuery } from "../http/validators.js";
import { FollowButton } from "../interests/follow-forms.js";
import { RowFollowButton } from "../interests/row-follow.js";
import { languageToCarry } from "../language/links.js";
import { creditFor } from "../tmdb/credit.js";
import { today } from "../util/days.js";
import { CatalogueFilmRow, FilmRow, loadRowFacts, type RowFacts, State } from "./film-rows.js";
import type { releasePageQuery } from "./release-pages.js";
import { Subscription } from "./subscription.js";

interface RowProps {
  c: Context;
  id: string;
  film: ListedFilm;
  facts: RowFacts;
}

const REASONS = {
  no_match: "browse.unknownInList",
  ambiguous: "browse.ambiguousInList",
  unavailable: "reminders.tmdbAway",
} as const;

function ListRow({ c, id, film, facts }: RowProps) {
  const { t } = c.var;
  if (!isFound(film)) {
    const details = t(REASONS[film.error]);
    const title = <bdi>{film.query}</bdi>;
    return <FilmRow image={null} link={title} year={null} details={details} action={null} />;
  }
  const { movie, state, next } = film;
  const release = next && `${t.day(next.released_on)} · ${t.format(next)}`;
  const isDateFirst = next && isStateOf(state, next.released_on);
  const date = release && (
    <span>
      <time datetime={next.released_on}>
        {isDateFirst ? release : t.text("nextRelease", { release })}
      </time>
    </span>
  );
  const label = <State state={state} region={facts.region} />;
  const details = isDateFirst ? [date, " ", label] : [label, " ", date];
  if (movie.id) return <CatalogueFilmRow id={id} movie={movie} facts={facts} details={details} />;
  return (
    <FilmRow
      id={id}
      image={movie.image_url}
      link={
        <a href={tmdbUrl(movie.tmdb_id ?? 0)} dir="auto">
          {movie.title}
        </a>
      }
      year={movie.year}
      details={details}
      action={
        <RowFollowButton
          to={carryChoices(c, withFilms("/releases/follow", [pinnedQuery(movie)]))}
          name={movie.title}
          returnTo={`${facts.pagePath}#${id}`}
        />
      }
    />
  );
}

export async function showFilmList(
  c: WithQuery<typeof releasePageQuery>,
  queries: string[],
): Promise<Response> {
  const { viewer, t } = c.var;
  const { theme, limit, format, release_format } = c.req.valid("query");
  const query = {
    limit,
    format,
    release_format,
    region: (await readerRegion(c)) ?? "all",
    language: t.locale,
    state_on: today(viewer?.time_zone),
  };
  const list = await loadFilmList(c, { path: "/releases", extension: "html", query }, queries);
  const { title, films, region } = list;
  const found = films.filter(isFound);
  const movies = found.map(({ movie }) => movie);
  const facts = await loadRowFacts(c, movies, region);
  const feed = (extension: string): string =>
    withFilms(
      withQuery(`/releases.${extension}`, { region, language: languageToCarry(t) }),
      pinnedQueries(films),
    );
  const head = [
    // Anyone can make up such an address, and put any text on its page.
    <meta name="robots" content="noindex" />,
    previewTags(c, {
      title,
      description: movies.map((movie) => movie.title).join(", "),
      image: movies.find(({ image_url }) => image_url)?.image_url,
      films: queries,
    }),
  ];
  return renderTitledPage(
    c,
    { title, viewer, head, theme, footer: creditFor(movies) },
    <>
      {found.length > 0 && (
        <FollowButton
          path="/releases"
          queries={pinnedQueries(films)}
          region={region}
          states={found.map(({ state }) => state)}
          isFollowed={movies.every(({ id }) => facts.followed.has(id))}
        />
      )}
      <div class="filters">
        <RegionForm c={c} region={region} />
      </div>
      <ol class="rows">
        {films.map((film, index) => (
          <ListRow c={c} id={`film-${index + 1}`} film={film} facts={facts} />
        ))}
      </ol>
      <Subscription path={feed("ics")} name={title}>
        <Link to={feed("atom")}>{t("browse.atomFeed")}</Link>
      </Subscription>
    </>,
  );
}
