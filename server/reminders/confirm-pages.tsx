// Mail scanners open the links in a mail, so each link leads to a page with a button, and only the
// button's POST changes anything.

import type { Context, MiddlewareHandler } from "hono";
import { canonicalAddress } from "../accounts/email-address.js";
import { AFTER_LOGIN } from "../accounts/guards.js";
import {
  currentLinkPath,
  deadLink,
  languageSwitchPath,
  shortPage,
  type WithToken,
} from "../accounts/mail-link-pages.js";
import { findUser } from "../accounts/users.js";
import type { Channel } from "../delivery/channels.js";
import { Checkbox, Form, Link } from "../http/components.js";
import { carryLanguage, useTranslator } from "../http/language.js";
import { onFormError } from "../http/on-error.js";
import { isSignUpOpen } from "../http/sign-up.js";
import { zoneName } from "../language/time-zones.js";
import { type Choice, channelForReminders, confirmReminders, settingsIn } from "./confirm.js";
import { blockMailbox } from "./mailboxes.js";
import {
  findBlockable,
  findLink,
  isAnswered,
  pendingReminders,
  type Reminder,
  type TitledReminder,
  withTitles,
} from "./reminders.js";

export const MyFilms = ({ c }: { c: Context }) => (
  <p>
    <Link to={carryLanguage(c, AFTER_LOGIN)}>{c.var.t("layout.myMovies")}</Link>
  </p>
);

const areAllOut = (films: Reminder[]): boolean => films.every(({ is_out }) => is_out);

function MailStatus({ channel, films }: { channel: Channel; films: Reminder[] }) {
  const t = useTranslator();
  const { failure, frequency, address } = channel;
  const promise = areAllOut(films) ? "reminders.willMailOut" : "reminders.willMail";
  if (!failure && frequency !== "never") return <p>{t(promise, { address })}</p>;
  const link = <Link to="/account">{t("reminders.accountPage")}</Link>;
  return <p>{t.parts(failure ? "reminders.mailEnded" : "reminders.mailOff", { link })}</p>;
}

function NewAccount({ address, films }: { address: string; films: Reminder[] }) {
  const t = useTranslator();
  const { region, time_zone } = settingsIn(films);
  return (
    <p>
      {t(areAllOut(films) ? "reminders.makesAccountOut" : "reminders.makesAccount", { address })}{" "}
      {region && t("reminders.withCountry", { country: t.country(region) })}{" "}
      {time_zone && t("reminders.withZone", { zone: zoneName(t, time_zone) })}
    </p>
  );
}

/** Says what Confirm does to an existing account, whose country is `own`. */
function AccountChange({ own, films }: { own: string | null; films: Reminder[] }) {
  const t = useTranslator();
  const { region } = settingsIn(films);
  if (!region || region === own)
    return <p>{t("reminders.addsToAccount", { count: films.length })}</p>;
  const country = t.country(region);
  if (!own) return <p>{t("reminders.withCountry", { country })}</p>;
  return (
    <>
      <p>{t("reminders.otherCountry", { country: t.country(own) })}</p>
      <p>
        <Checkbox
          label={t("reminders.useCountry", { country })}
          name="change_region"
          checked={false}
        />
      </p>
    </>
  );
}

const Titles = ({ films }: { films: TitledReminder[] }) => (
  <ul>
    {films.map(({ title }) => (
      <li>
        <bdi>{title}</bdi>
      </li>
    ))}
  </ul>
);

/**
 * A checkbox for each film, because anyone can request a reminder for someone else's email address.
 */
const Choices = ({ films }: { films: TitledReminder[] }) => (
  <>
    <input type="hidden" name="last" value={films.at(-1)?.id ?? 0} />
    {films.map(({ id, title }) => (
      <p>
        <label>
          <input type="checkbox" name="reminder" value={id} checked /> <bdi>{title}</bdi>
        </label>
      </p>
    ))}
  </>
);

const BlockButton = ({ c }: { c: WithToken }) => (
  <Form to={carryLanguage(c, `/reminders/block?${new URLSearchParams(c.req.valid("query"))}`)}>
    <p class="quiet">{c.var.t("reminders.blockQuestion")}</p>
    <button type="submit">{c.var.t("reminders.block")}</button>
  </Form>
);

/** Middleware that thanks the reader, instead of refusing a link that has already done its work. */
export const unlessAnswered: MiddlewareHandler = onFormError(async (c, { status }) => {
  const { t, database } = c.var;
  if (status !== 404 || !(await isAnswered(database.read, c.req.query("token") ?? "")))
    return c.res;
  c.error = undefined;
  return shortPage(
    c,
    t("reminders.answeredTitle"),
    <>
      <p>{t("reminders.answered")}</p>
      <MyFilms c={c} />
    </>,
  );
});

export async function showConfirmation(c: WithToken): Promise<Response> {
  const { t, database } = c.var;
  const { read } = database;
  const link = (await findLink(read, c.req.valid("query").token)) ?? deadLink();
  const films = await withTitles(read, await pendingReminders(read, link), t.locale);
  if (films.length === 0) deadLink();
  const channel = await channelForReminders(c, read, canonicalAddress(link.address));
  const question =
    channel || (await isSignUpOpen(c)) ? (
      <Form to={currentLinkPath(c)}>
        <Choices films={films} />
        {channel ? (
          <>
            <AccountChange own={(await findUser(read, channel.user_id)).region} films={films} />
            <MailStatus channel={channel} films={films} />
          </>
        ) : (
          <NewAccount address={link.address} films={films} />
        )}
        <button type="submit" class="primary">
          {t("reminders.confirm")}
        </button>
      </Form>
    ) : (
      <p>{t("reminders.signUpClosed")}</p>
    );
  return shortPage(
    c,
    t("reminders.confirmTitle", { count: films.length }),
    <>
      {question}
      <BlockButton c={c} />
    </>,
    languageSwitchPath(c),
  );
}

/** Reads the form's selection. A POST without the form's fields confirms all pending reminders. */
function choiceIn({ var: { body } }: Context): Choice {
  const last = body.get("last");
  return {
    isListed: ({ id }) => !last || id <= Number(last),
    isWanted: ({ id }) => !last || body.getAll("reminder").includes(`${id}`),
    changesRegion: !!body.get("change_region"),
  };
}

/**
 * Confirms the selected reminders. It logs nobody in, because the link is valid for days and mails
 * get forwarded.
 */
export async function confirm(c: WithToken): Promise<Response> {
  const { t, database } = c.var;
  const { token } = c.req.valid("query");
  const { followed, gone, channel } = await confirmReminders(c, token, choiceIn(c));
  const count = followed.length;
  return shortPage(
    c,
    count > 0 ? t("reminders.followedTitle", { count }) : t("reminders.nothingFollowed"),
    <>
      {count > 0 && <Titles films={await withTitles(database.read, followed, t.locale)} />}
      {count > 0 && channel && <MailStatus channel={channel} films={followed} />}
      {gone.map(({ tmdb_title }) => (
        <p>{t("reminders.filmGone", { title: tmdb_title ?? "" })}</p>
      ))}
      {channel && <MyFilms c={c} />}
    </>,
  );
}

export async function showBlock(c: WithToken): Promise<Response> {
  if (!(await findBlockable(c.var.database.read, c.req.valid("query").token))) deadLink();
  return shortPage(
    c,
    c.var.t("reminders.blockTitle"),
    <BlockButton c={c} />,
    languageSwitchPath(c),
  );
}

export async function block(c: WithToken): Promise<Response> {
  const { t, database } = c.var;
  const link = (await findBlockable(database.read, c.req.valid("query").token)) ?? deadLink();
  await database.write((db) => blockMailbox(db, link.mailbox_id, link.address));
  const accountPage = <Link to="/account">{t("reminders.accountPage")}</Link>;
  return shortPage(
    c,
    t("reminders.blockedTitle"),
    <>
      <p>{t("reminders.blocked")}</p>
      <p>{t.parts("reminders.comeBack", { link: accountPage })}</p>
    </>,
  );
}
