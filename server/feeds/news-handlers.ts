import type { Context } from "hono";
import * as v from "valibot";
import { isFromTmdb } from "../../protocol/release-list/release-script.js";
import type { NewsItem } from "../../protocol/types.js";
import { show } from "../account-settings/account-page.js";
import { channelOf, updateChannel } from "../accounts/channels.js";
import { publicName } from "../accounts/names.js";
import type { UserRow } from "../accounts/users.js";
import { languageQuery, regionFor } from "../catalogue/release-query.js";
import { refreshBranding } from "../database/settings.js";
import { DeliveryError } from "../delivery/errors.js";
import { wordFailure } from "../delivery/failures.js";
import { callWebhook } from "../delivery/webhook.js";
import { notFound } from "../errors/errors.js";
import { CACHING, CachedResponse } from "../http/cached-response.js";
import { HttpError } from "../http/errors.js";
import { loadPage, type Paging, pagingQuery, queryText, withQuery } from "../http/paging.js";
import { compressedAnswer } from "../http/personal-answer.js";
import { pathId } from "../http/router.js";
import type { WithQuery } from "../http/validators.js";
import { translatorFor } from "../language/translator.js";
import { type Audience, findEntries, toItems } from "../news/log-entries.js";
import { newsInFull, newsTitle } from "../news/wording.js";
import { atomFeed } from "./atom.js";
import { movieUrl } from "./feed.js";
import { feedLanguage } from "./language.js";
import { newsLinks } from "./links.js";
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
    return toItems(database.read, entries.slice(offset, offset + limit), language);
  });
}

export async function listOwnNews(c: WithQuery<typeof newsQuery>): Promise<Response> {
  const query = c.req.valid("query");
  const { records, headers } = await loadNews(c, c.var.caller.user, "owner", query, query.language);
  return compressedAnswer(c, "news_item", records, 200, headers);
}

function writeAtom(
  siteUrl: string,
  owner: UserRow,
  { key, language }: v.InferOutput<typeof usersNewsQuery>,
  items: NewsItem[],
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
      selfUrl: withQuery(id, { key, language }),
    },
    items.map((item) => ({
      id: `news-${item.id}-${Date.parse(item.release.created_at)}`,
      title: newsTitle({ t, region }, item),
      link: movieUrl(t, siteUrl, item.release),
      related: newsLinks(t, item),
      published: item.created_at,
      updated: item.created_at,
      category: item.kind,
      summary: newsInFull({ t, region }, item),
      isFromTmdb: isFromTmdb(item.release),
    })),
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
      : JSON.stringify(records);
  return new CachedResponse(
    text,
    extension,
    caller ? CACHING.personal : query.key ? CACHING.secret : CACHING.feed,
    headers,
  ).respond(c);
}

/** It skips the outbox, so that the page can say how it went. A success revives an ended webhook. */
export async function testWebhook(c: Context): Promise<Response> {
  const { database, caller, delivery, throttle, site, t } = c.var;
  const channel =
    (await channelOf(database.read, caller.user.id, "webhook")) ?? notFound("webhook");
  await throttle.webhookTest(caller.user.id);
  await refreshBranding(database.read);
  const message = {
    t,
    lines: [t("news.test")],
    news: [],
    siteUrl: site.url,
  };
  await callWebhook(channel, delivery.webhookHosts, message).catch((error: unknown) => {
    throw error instanceof DeliveryError
      ? new HttpError(422, t("news.testFailed", { cause: wordFailure(t, error.failure) }))
      : error;
  });
  if (channel.failure) await caller.write((db) => updateChannel(db, channel.id, { failure: null }));
  return show(c, { status: t("news.testDelivered") });
}
