import * as v from "valibot";
import type { Release } from "../../protocol/types.js";
import { previewTags } from "../embeds/oembed.js";
import { loadFeed } from "../feeds/build.js";
import { ownerOf } from "../feeds/owner.js";
import { themeField, usersListQuery } from "../feeds/request.js";
import { Link } from "../http/components.js";
import { renderTitledPage } from "../http/layout.js";
import { withQuery } from "../http/paging.js";
import { readerRegion } from "../http/reader-region.js";
import { pathId } from "../http/router.js";
import type { WithQuery } from "../http/validators.js";
import { languageToCarry } from "../language/links.js";
import type { Translator } from "../language/translator.js";
import { creditFor } from "../tmdb/credit.js";
import { today } from "../util/days.js";
import { loadRowFacts, ReleaseRow } from "./film-rows.js";
import { noReleases } from "./no-releases.js";
import { NextPage } from "./rows.js";
import { Subscription } from "./subscription.js";

export const releasePageQuery = v.object({ ...usersListQuery.entries, theme: themeField });

const summarize = (t: Translator, releases: Release[]): string =>
  releases
    .slice(0, 5)
    .map(({ movie, released_on }) => `${movie.title} (${t.day(released_on)})`)
    .join(", ");

/**
 * Shows all releases, or one user's. A private list needs its key, even if its owner is logged in.
 */
export async function showReleases(c: WithQuery<typeof releasePageQuery>): Promise<Response> {
  const { site, database, viewer, t } = c.var;
  const query = c.req.valid("query");
  const { path } = c.req;
  const owner = pathId(c) ? await ownerOf(database.read, pathId(c), query.key) : undefined;
  // Everyone's releases are for the reader's country, and a user's are for that user's.
  const region = query.region ?? (owner ? undefined : await readerRegion(c));
  const from = query.from ?? today((owner ?? viewer)?.time_zone);
  const list = await loadFeed(
    database.read,
    site,
    { path, extension: "html", query: { ...query, region, from, language: t.locale } },
    owner,
  );
  const { format, key } = query;
  const { title, releases, headers } = list;
  const movies = releases.map(({ movie }) => movie);
  const facts = await loadRowFacts(c, movies, list.region);
  // Without a `language` parameter, a user's feeds would be in the owner's language.
  const language = owner?.language ? t.locale : languageToCarry(t);
  const feed = (extension: string): string =>
    withQuery(`${path}.${extension}`, { format, region, language, key: owner && key });
  const description = summarize(t, releases) || t("feeds.noRelease");
  const image = releases.find(({ movie }) => movie.image_url)?.movie.image_url;
  const head =
    owner && key ? (
      <meta name="robots" content="noindex" />
    ) : (
      previewTags(c, { title, description, image })
    );
  return renderTitledPage(
    c,
    { title, viewer, head, theme: query.theme, footer: creditFor(movies) },
    <>
      {list.region && (
        <p class="quiet">{t("news.datesAreFor", { country: t.country(list.region) })}</p>
      )}
      {releases.length === 0 && (await noReleases(c, list))}
      <ul class="rows">
        {releases.map((release) => (
          <ReleaseRow release={release} facts={facts} />
        ))}
      </ul>
      {headers.Link && <NextPage to={path} search={query} />}
      <Subscription path={feed("ics")} name={title}>
        <Link to={feed("atom")}>{t("browse.atomFeed")}</Link>
      </Subscription>
    </>,
  );
}
