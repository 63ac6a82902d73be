import { wordingFor } from "../../locales/wording.js";
import { normalizeLocale } from "../../protocol/language/language-tag.js";
import { toLookList } from "../../protocol/release-list/look-list.js";
import { ACCENT, ACCENT_PROBLEM, LOOK_PROBLEM, LOOKS } from "../../protocol/release-list/looks.js";
import {
  EXTRAS,
  EXTRAS_PROBLEM,
  type IgnoredParameter,
  type Renderers,
  releaseScript,
  scriptWarnings,
  toPlainList,
} from "../../protocol/release-list/release-script.js";
import { parseWords } from "../../protocol/releases/release-filters.js";
import type { Notification, Release } from "../../protocol/types.js";
import type { Call, Routes } from "../call.js";
import { QueryParser } from "../query-parser.js";
import type { InterestRecord, Records, UserRecord } from "../records.js";
import { type ListDefaults, releasePage } from "../release-list.js";
import { json, notFound, text } from "../responses.js";

/** The build puts these here. */
declare const RELEASE_RENDERERS: Renderers;

function followedBy(records: Records, userId: number): Notification[] {
  const idsIn = (rows: InterestRecord[]) =>
    new Set(rows.filter(({ user_id }) => user_id === userId).map(({ followed }) => followed));
  const movieIds = idsIn(records.interests.rows);
  const personIds = idsIn(records.personInterests.rows);
  const people = records.people.rows.filter(({ id }) => personIds.has(id));

  return records.datedReleases().flatMap((release) => {
    const hasRole = ({ id }: { id: number }) =>
      records.roles.rows.some(
        (role) => role.person_id === id && role.movie_id === release.movie_id,
      );
    const followed = {
      movie: movieIds.has(release.movie_id),
      people: people.filter(hasRole).map(({ id, name }) => ({ id, name })),
    };
    return followed.movie || followed.people.length > 0 ? { ...release, followed } : [];
  });
}

/** Responds with `/releases.js`, which warns about invalid parameters instead of refusing them. */
function script(call: Call, load: () => Release[], defaults: ListDefaults): Response {
  const ignored: IgnoredParameter[] = [];
  const given = new QueryParser(call.query, ignored);
  const lookNamed = (name?: string) => LOOKS.find((each) => each === name);
  const look = lookNamed(given.check("look", (name) => !!lookNamed(name), LOOK_PROBLEM));
  const accent = given.check("accent", (digits) => ACCENT.test(digits), ACCENT_PROBLEM);
  const areExtras = (words: string) => parseWords(words).every((word) => EXTRAS.includes(word));
  const show = parseWords(given.check("show", areExtras, EXTRAS_PROBLEM) ?? "");
  const language = normalizeLocale(call.query.get("language") ?? "");

  const [shown, headers, listRegion] = releasePage(call, load, {
    ...defaults,
    ignored,
    isOnePerFilm: !!look,
  });
  const list = look
    ? toLookList(shown, { siteUrl: call.site, look, accent, ...listRegion }, wordingFor(language))
    : toPlainList(shown, { siteUrl: call.site, show, language }, wordingFor(language));
  const code = releaseScript(RELEASE_RENDERERS, list) + scriptWarnings(ignored);
  return text(code, "text/javascript", 200, headers);
}

function feed(call: Call, load: () => Release[], user?: UserRecord, key?: string): Response {
  const defaults = { region: user?.region, from: call.records.today, key };
  if (new URL(call.request.url).pathname.endsWith(".js")) return script(call, load, defaults);
  const [shown, headers] = releasePage(call, load, defaults);
  return json(shown, 200, headers);
}

function publicFeed(call: Call): Response {
  const { records, query } = call;
  const isShown = ({ movie_id }: Release) =>
    query.get("movie_id")?.trim() || !records.unlistedIds.has(movie_id);
  return feed(call, () => records.datedReleases().filter(isShown));
}

function usersFeed(call: Call): Response {
  const user = call.feedOwner();
  const load = () => followedBy(call.records, (user ?? notFound("user")).id);
  return feed(call, load, user, call.feedKey);
}

export const feedRoutes: Routes = {
  "/releases.json": { GET: publicFeed },
  "/releases.js": { GET: publicFeed },
  "/users?/:id/notifications.(?:json|js)": { GET: usersFeed },
  "/user/notifications.json": {
    GET(call) {
      const user = call.requireUser();
      return feed(call, () => followedBy(call.records, user.id), user);
    },
  },
};
