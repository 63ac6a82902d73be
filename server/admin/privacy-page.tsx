import type { Context } from "hono";
import { LIFETIME_SECONDS } from "../accounts/keys.js";
import { findJob } from "../database/leases.js";
import { readSetting } from "../database/settings.js";
import { GIVE_UP_AFTER_SECONDS } from "../delivery/outbox.js";
import { Contact } from "../http/contact.js";
import { YEAR_SECONDS } from "../http/cookies.js";
import { renderTitledPage } from "../http/layout.js";
import { branding } from "../language/branding.js";
import { LIMITS } from "../limits/limits.js";
import { BLOCK_LINK_DAYS } from "../reminders/reminders.js";
import { TMDB_IMAGE_BASE_URL } from "../tmdb/shapes.js";
import { SYNC_JOB } from "../tmdb/source.js";

const inDays = (seconds: number) => ({ keptDays: seconds / 86_400 });

const Topic = ({ heading, facts }: { heading: string; facts: (string | false)[] }) => (
  <>
    <h2>{heading}</h2>
    <ul class="facts">{facts.map((fact) => fact && <li>{fact}</li>)}</ul>
  </>
);

/** The built-in privacy notice, which mentions only the features that are enabled. */
async function defaultNotice(c: Context) {
  const { t, database, delivery, tmdb } = c.var;
  const { hasMail, webhookHosts } = delivery;
  const hasWebhooks = webhookHosts.services.length + webhookHosts.added.length > 0;
  // `movielist sync` can add TMDB posters even if the server itself never calls TMDB.
  const hasTmdbImages = !!tmdb || !!(await findJob(database.read, SYNC_JOB));
  return (
    <>
      <p>{t("privacy.summary")}</p>
      <Topic
        heading={t("privacy.stored")}
        facts={[
          t("privacy.account"),
          t("privacy.watchlist"),
          hasMail && t("privacy.address"),
          hasMail &&
            t("privacy.reminder", { keptDays: LIMITS.reminderDays, hashDays: BLOCK_LINK_DAYS }),
          hasMail && t("privacy.block"),
          hasMail && t("privacy.code"),
          hasWebhooks && t("privacy.webhook"),
          (hasMail || hasWebhooks) && t("privacy.outbox", inDays(GIVE_UP_AFTER_SECONDS)),
          t("privacy.sites", inDays(LIFETIME_SECONDS.site)),
          t("privacy.counters"),
          t("privacy.backups"),
        ]}
      />
      <Topic
        heading={t("privacy.inBrowser")}
        facts={[
          t("privacy.loginCookie", inDays(LIFETIME_SECONDS.cookie)),
          t("privacy.languageCookie", inDays(YEAR_SECONDS)),
          t("privacy.regionCookie", inDays(YEAR_SECONDS)),
          t("privacy.stepCookies"),
          t("privacy.widgetStorage"),
          t("privacy.widgetRequests"),
        ]}
      />
      <Topic
        heading={t("privacy.others")}
        facts={[
          t("privacy.toSites"),
          t("privacy.toPublic"),
          hasMail && t("privacy.toRelay"),
          hasWebhooks && t("privacy.toWebhook"),
          !!tmdb && t("privacy.toTmdb"),
          t("privacy.toImageHosts"),
          hasTmdbImages && t("privacy.toTmdbImages", { host: new URL(TMDB_IMAGE_BASE_URL).host }),
        ]}
      />
    </>
  );
}

export async function showPrivacy(c: Context): Promise<Response> {
  const { t, database, viewer } = c.var;
  const { contact } = branding();
  const notice = await readSetting(database.read, "privacy_notice");
  return renderTitledPage(
    c,
    { title: t("layout.privacy"), viewer },
    <>
      {notice ? (
        <p class="as-typed" dir="auto">
          {notice}
        </p>
      ) : (
        await defaultNotice(c)
      )}
      {contact && <p>{t.parts("privacy.questions", { contact: <Contact contact={contact} /> })}</p>}
    </>,
  );
}
