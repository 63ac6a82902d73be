import { catalogueOf, languageFor } from "../../locales/catalogues.js";
import { normalizeLocale } from "../../protocol/language/language-tag.js";
import {
  EXTRAS,
  EXTRAS_FAULT,
  extrasOf,
  type IgnoredParameter,
  type ReleaseList,
  type Renderers,
  releaseScript,
  scriptWarnings,
  toReleaseList,
  translatedList,
} from "../../protocol/release-list/release-script.js";
import type { Notification, Release } from "../../protocol/types.js";
import { json, notFound, text } from "../answers.js";
import type { Call, Routes } from "../call.js";
import { lookListOf, readLook } from "../looks.js";
import type { InterestRecord, Records, UserRecord } from "../records.js";
import { releasePage } from "../release-list.js";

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

function readExtras({ query }: Call, ignore: (parameter: IgnoredParameter) => void): string[] {
  const value = query.get("show") ?? "";
  const show = value.toLowerCase().match(/[^\s,]+/g) ?? [];
  if (show.every((extra) => EXTRAS.includes(extra))) return show;
  ignore({ name: "show", value, fault: EXTRAS_FAULT });
  return [];
}

function inAskedLanguage({ query }: Call, list: ReleaseList): ReleaseList {
  const language = normalizeLocale(query.get("language") ?? "");
  if (!language) return list;
  return translatedList(list, language, catalogueOf(languageFor(language) ?? "en").feeds.credit);
}

function feed(call: Call, load: () => Release[], user?: UserRecord, key?: string): Response {
  const defaults = { region: user?.region, from: call.records.today, key };
  if (!new URL(call.request.url).pathname.endsWith(".js")) {
    const [shown, headers] = releasePage(call, load, defaults);
    return json(shown, 200, headers);
  }
  const ignored: IgnoredParameter[] = [];
  const ignore = (parameter: IgnoredParameter) => ignored.push(parameter);
  const look = readLook(call, ignore);
  const [shown, headers] = releasePage(call, load, { ...defaults, ignore, isByFilm: !!look });
  const extras = extrasOf(shown, call.site, readExtras(call, ignore));
  const list = look
    ? lookListOf(call, shown, look)
    : inAskedLanguage(call, { ...toReleaseList(shown, call.site), ...extras });
  const script = releaseScript(RELEASE_RENDERERS, list);
  return text(script + scriptWarnings(ignored), "text/javascript", 200, headers);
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
