import { isFromTmdb } from "../../protocol/release-list/release-script.js";
import { AFTER_LOGIN } from "../accounts/guards.js";
import { findUser } from "../accounts/users.js";
import type { Queries } from "../database/schema.js";
import { regionFor } from "../database/settings.js";
import type { Channel } from "../delivery/channels.js";
import type { Composer } from "../delivery/composers.js";
import { stableMessageId } from "../delivery/smtp.js";
import type { WebhookMessage } from "../delivery/webhook.js";
import { newsLinks } from "../feeds/links.js";
import { withMovies } from "../feeds/news-movies.js";
import { withLanguage } from "../language/links.js";
import { translatorFor } from "../language/translator.js";
import { digestsFor, recordDelivery } from "../news/digest.js";
import { type News, toNewsItem } from "../news/entries.js";
import { newsLine, type Reader } from "../news/wording.js";
import { comingWeek } from "./coming-week.js";
import { newsMail } from "./news-mail.js";

export function newsWebhook(reader: Reader, news: News[], siteUrl: string): WebhookMessage {
  const { t } = reader;
  const lines = news.map((each) => ({ text: newsLine(reader, each), links: newsLinks(t, each) }));
  const items = news.map(toNewsItem);
  const hasCredit = items.some(({ release }) => isFromTmdb(release));
  return {
    t,
    lines: hasCredit ? [...lines, { text: t("feeds.credit") }] : lines,
    data: { news: items },
    clickUrl: withLanguage(siteUrl + AFTER_LOGIN, t),
  };
}

/** Composes a channel's alert from the news that is due now, not when the message was queued. */
export const composeNews: Composer<Channel> = async (database, channel, siteUrl) => {
  const { read } = database;
  const [digest] = await database.snapshot((db) => digestsFor(db, [channel]));
  if (!digest) return undefined;
  const user = await findUser(read, channel.user_id);
  const news = await withMovies(read, digest.entries, user.language ?? undefined);
  if (news.length === 0) return undefined;
  const t = translatorFor(user.language);
  const reader = { t, region: await regionFor(read, user), day: digest.day };
  const onSent = (db: Queries) => recordDelivery(db, digest);
  if (channel.kind === "webhook")
    return { webhook: channel, message: newsWebhook(reader, news, siteUrl), onSent };

  const mail = newsMail(
    { ...reader, channel, siteUrl },
    news,
    await comingWeek(read, user, digest),
  );
  const messageId = stableMessageId([channel.token, ...news.map(({ id }) => id)].join(), siteUrl);
  return { mail: { ...mail, messageId }, onSent };
};
