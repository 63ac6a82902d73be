import type { Context } from "hono";
import * as v from "valibot";
import { movieUrl } from "../../protocol/language/links.js";
import { isFromTmdb } from "../../protocol/release-list/release-script.js";
import { publicName } from "../accounts/names.js";
import type { UserRow } from "../accounts/users.js";
import { languageQuery } from "../catalogue/release-query.js";
import { regionFor } from "../database/settings.js";
import { CACHING, CachedResponse } from "../http/cached-response.js";
import { loadPage, type Paging, pagingQuery, queryText, withQuery } from "../http/paging.js";
import { compressedResponse } from "../http/personal-response.js";
import { pathId } from "../http/router.js";
import type { WithQuery } from "../http/validators.js";
import { translatorFor } from "../language/translator.js";
import { type News, toNewsItem } from "../news/entries.js";
import { type Audience, findEntries } from "../news/log-entries.js";
import { newsInFull, newsTitle } from "../news/wording.js";
import { atomFeed } from "./atom.js";
import { feedLanguage } from "./language.js";
import { newsLinks } from "./links.js";
import { withMovies } from "./news-movies.js";
import { ownerOf, privateOwner } from "./owner.js";

export const newsQuery = v.object({ ...pagingQuery.entries, ...languageQuery.entries });
export const usersNewsQuery = v.object({ ...newsQuery.entries, key: queryText });

function loadNews(
  c: Context,
  user: UserRow,
  audience: Audience,
  query: Paging,
  language: string | undefined,
) {
  const { site, database } = c.var;
  return loadPage(site.url + c.req.path, query, async ({ offset, limit }) => {
    const entries = await findEntries(database.read, user, audience);
    return withMovies(database.read, entries.slice(offset, offset + limit), language);
  });
}

export async function listOwnNews(c: WithQuery<typeof newsQuery>): Promise<Response> {
  const query = c.req.valid("query");
  const { records, headers } = await loadNews(c, c.var.caller.user, "owner", query, query.language);
  return compressedResponse(c, "news_item", records.map(toNewsItem), 200, headers);
}

function writeAtom(
  siteUrl: string,
  owner: UserRow,
  { key, language }: v.InferOutput<typeof usersNewsQuery>,
  allNews: News[],
  region: string | undefined,
): string {
  const t = translatorFor(feedLanguage("atom", language, owner));
  const id = `${siteUrl}/user/${owner.id}/news.atom`;
  const name = publicName(owner);
  return atomFeed(
    {
      t,
      id,
      title: name ? t("news.feedTitle", { login: name }) : t("news.unnamedFeedTitle"),
      siteUrl,
      createdAt: owner.created_at,
      selfUrl: withQuery(id, { key, language }),
    },
    allNews.map((news) => {
      const item = toNewsItem(news);
      return {
        id: `news-${item.id}-${Date.parse(item.release.created_at)}`,
        title: newsTitle({ t, region }, news),
        link: movieUrl(t, siteUrl, item.release.movie_id, item.release.region),
        related: newsLinks(t, news),
        published: item.created_at,
        updated: item.created_at,
        category: item.kind,
        summary: newsInFull({ t, region }, news),
        isFromTmdb: isFromTmdb(item.release),
      };
    }),
  );
}

export async function showNewsFeed(c: WithQuery<typeof usersNewsQuery>): Promise<Response> {
  const query = c.req.valid("query");
  const caller = await privateOwner(c, pathId(c));
  const owner = caller ?? (await ownerOf(c.var.database.read, pathId(c), query.key));
  const extension = c.req.path.endsWith(".atom") ? "atom" : "json";
  const language = feedLanguage(extension, query.language, owner);
  const audience = caller || query.key ? "owner" : "public";
  const { records, headers } = await loadNews(c, owner, audience, query, language);
  const text =
    extension === "atom"
      ? writeAtom(
          c.var.site.url,
          owner,
          query,
          records,
          await regionFor(c.var.database.read, owner),
        )
      : JSON.stringify(records.map(toNewsItem));
  return new CachedResponse(
    text,
    extension,
    caller ? CACHING.personal : query.key ? CACHING.secret : CACHING.feed,
    headers,
  ).respond(c);
}
