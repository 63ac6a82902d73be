import { wordingFor } from "../../locales/wording.js";
import { normalizeLocale } from "../../protocol/language/language-tag.js";
import { toElementList } from "../../protocol/release-list/element-list.js";
import { filmWarnings } from "../../protocol/release-list/film-list.js";
import { type ListContent, toLookList } from "../../protocol/release-list/look-list.js";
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
import { filmList, listedFilms } from "../film-list.js";
import { readersDay } from "../match-films.js";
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

/** Loads a feed's content and its response headers. */
type LoadContent = (defaults: ListDefaults) => [ListContent, Record<string, string>];

function readLook(given: QueryParser) {
  const lookNamed = (name?: string) => LOOKS.find((each) => each === name);
  return {
    look: lookNamed(given.check("look", (name) => !!lookNamed(name), LOOK_PROBLEM)),
    accent: given.check("accent", (digits) => ACCENT.test(digits), ACCENT_PROBLEM),
    language: normalizeLocale(given.query.get("language") ?? ""),
  };
}

/** Responds with `/releases.js`, which warns about invalid parameters instead of refusing them. */
function script({ query, site: siteUrl }: Call, load: LoadContent): Response {
  const ignored: IgnoredParameter[] = [];
  const given = new QueryParser(query, ignored);
  const { look, accent, language } = readLook(given);
  const areExtras = (words: string) => parseWords(words).every((word) => EXTRAS.includes(word));
  const show = parseWords(given.check("show", areExtras, EXTRAS_PROBLEM) ?? "");

  const [content, headers] = load({ ignored, isOnePerFilm: !!look });
  const list = look
    ? toLookList(content, { siteUrl, look, accent }, wordingFor(language))
    : toPlainList(content.releases, { siteUrl, show, language }, wordingFor(language));
  const warnings = scriptWarnings([...ignored, ...filmWarnings(siteUrl, content.films)]);
  return text(releaseScript(RELEASE_RENDERERS, list) + warnings, "text/javascript", 200, headers);
}

/** Responds with the data of `<movielist-releases>`. */
function elementList(call: Call, load: LoadContent): Response {
  const { look = "card", accent, language } = readLook(new QueryParser(call.query));
  const [content, headers] = load({ from: readersDay(call), isOnePerFilm: true });
  const options = { siteUrl: call.site, selfUrl: call.request.url, look, accent };
  return json(toElementList(content, options, wordingFor(language)), 200, headers);
}

function respond(call: Call, load: LoadContent): Response {
  const { pathname } = new URL(call.request.url);
  if (pathname.endsWith(".js")) return script(call, load);
  if (pathname.endsWith(".look.json")) return elementList(call, load);
  const [{ releases }, headers] = load({});
  return json(releases, 200, headers);
}

const feed = (call: Call, load: () => Release[], user?: UserRecord, key?: string): Response =>
  respond(call, (defaults) => {
    const own = { region: user?.region, from: call.records.today, key };
    const [releases, headers, listRegion] = releasePage(call, load, { ...own, ...defaults });
    return [{ releases, ...listRegion }, headers];
  });

function publicFeed(call: Call): Response {
  const { records, query } = call;
  const queries = listedFilms(call);
  if (queries.length > 0) return respond(call, (defaults) => filmList(call, queries, defaults));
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
  "/releases.look.json": { GET: publicFeed },
  "/users?/:id/notifications.(?:json|js|look.json)": { GET: usersFeed },
  "/user/notifications.json": {
    GET(call) {
      const user = call.requireUser();
      return feed(call, () => followedBy(call.records, user.id), user);
    },
  },
};
