import type { Look } from "../../protocol/release-list/looks.js";
import { isFromTmdb } from "../../protocol/release-list/release-script.js";
import type { RevisedRelease } from "../catalogue/releases.js";
import { CALENDAR_PAST_DAYS } from "../feeds/build.js";
import type { Feed } from "../feeds/feed.js";
import type { FeedExtension } from "../feeds/request.js";
import { WRITERS } from "../feeds/writers.js";
import { TranslatorContext } from "../http/language.js";
import { escapeMarkup } from "../http/markup.js";
import { translatorFor } from "../language/translator.js";
import { TmdbCredit } from "../tmdb/credit.js";
import { addDays, today } from "../util/days.js";

/**
 * Extra data in the published script, so that it stays correct without being republished: all
 * releases of the next `days` days, and at least `rows` rows.
 */
const RESERVE = { days: 60, rows: 100 };
const CREDITS = "releases-credits.html";

export interface Publication {
  title: string;
  language: string | undefined;
  /** Soonest first. Includes recent past releases, which the calendar and film states need. */
  entries: RevisedRelease[];
  /** The URL at which the folder will be served, or "" if unknown. */
  url: string;
  limit: number;
  look?: Look;
}

/**
 * Selects the releases for a script with a look. A look's limit counts films, and a film's state
 * depends on all of its dates, so films are included whole.
 */
function reserveOfFilms(entries: RevisedRelease[], limit: number): RevisedRelease[] {
  const filmsFrom = (day: string, count: number): number[] => {
    const later = entries.filter(({ release }) => release.released_on >= day);
    return [...new Set(later.map(({ release }) => release.movie_id))].slice(0, count);
  };
  const end = addDays(today(), RESERVE.days);
  const near = entries.filter(
    ({ release }) => release.released_on >= today() && release.released_on < end,
  );
  const kept = new Set([
    ...filmsFrom(today(), RESERVE.rows),
    ...near.map(({ release }) => release.movie_id),
    ...filmsFrom(end, limit),
  ]);
  return entries.filter(({ release }) => kept.has(release.movie_id));
}

/**
 * Returns each file's content by name. The content depends on today's date, but not on the time.
 */
export function publishedFiles({
  title,
  language,
  entries,
  url,
  limit,
  look,
}: Publication): Map<string, string> {
  const t = translatorFor(language);
  const upcoming = entries.filter(({ release }) => release.released_on >= today());
  const near = upcoming.filter(
    ({ release }) => release.released_on < addDays(today(), RESERVE.days),
  );
  const inCalendar = entries.filter(
    ({ release }) => release.released_on >= addDays(today(), -CALENDAR_PAST_DAYS),
  );
  const shown = upcoming.slice(0, limit);
  const published = { limit, creditUrl: url ? `${url}/${CREDITS}` : "https://www.themoviedb.org" };

  function file(
    extension: FeedExtension,
    included: RevisedRelease[],
    theme?: "dark",
  ): [string, string] {
    const name = `releases${theme ? `-${theme}` : ""}.${extension}`;
    const selfUrl = url ? `${url}/${name}` : name;
    const releases = included.map(({ release }) => release);
    const feed: Feed = {
      t,
      language,
      title,
      siteUrl: url,
      id: url ? selfUrl : "urn:movielist:releases",
      selfUrl,
      releases,
      entries: included,
      headers: {},
      theme,
      look,
      published,
    };
    return [name, WRITERS[extension](feed)];
  }

  const files = new Map([
    file(
      "js",
      look
        ? reserveOfFilms(entries, limit)
        : upcoming.slice(0, Math.max(near.length + limit, RESERVE.rows)),
    ),
    file("ics", inCalendar),
    ...(["json", "xml", "atom", "html", "svg"] as const).map((extension) => file(extension, shown)),
    file("svg", shown, "dark"),
  ]);
  if (inCalendar.some(({ release }) => isFromTmdb(release))) {
    const credit = (
      <TranslatorContext.Provider value={t}>
        <TmdbCredit />
      </TranslatorContext.Provider>
    );
    files.set(
      CREDITS,
      `<!doctype html><html lang="${t.language}"><meta charset="utf-8"><title>${escapeMarkup(t("browse.credits"))}</title><p>${credit}</p></html>\n`,
    );
  }
  return files;
}
