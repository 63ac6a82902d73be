import { cameOut, corrections, isNewsIn, NEWS_RETENTION_DAYS } from "../../protocol/news/news.js";
import { withoutRepeats } from "../../protocol/news/repeated-news.js";
import type { NewsItem } from "../../protocol/types.js";
import { addDays } from "../../protocol/util/days.js";
import { arrivalsOf } from "../arrivals.js";
import type { Call, Routes } from "../call.js";
import type { InterestRecord, NewsRecord, Records, UserRecord } from "../records.js";
import { json, notFound } from "../responses.js";

/**
 * Returns the moment at which the user began to follow each movie, directly or through a person.
 */
function followedSince(records: Records, userId: number): Map<number, NewsRecord["moment"]> {
  const isOwn = ({ user_id }: { user_id: number }) => user_id === userId;
  const follows = [
    ...records.interests.rows.filter(isOwn).map((row) => [row.followed, row] as const),
    ...records.personInterests.rows
      .filter(isOwn)
      .flatMap((row) =>
        records.roles.rows
          .filter(({ person_id }) => person_id === row.followed)
          .map(({ movie_id }) => [movie_id, row] as const),
      ),
  ].map(([movieId, row]) => [movieId, records.momentOf(row)] as const);
  return new Map(follows.sort(([, a], [, b]) => b.localeCompare(a)));
}

/**
 * Returns a moment just after a release's own news item, which is stamped one step after the
 * release. The "out" item must sort after both.
 */
const momentAfterChange = (moment: string): string =>
  moment.replace(/\d+$/, (step) => `${`${+step + 1}`.padStart(step.length, "0")}+`);

function outItems(records: Records, region: string | undefined): NewsRecord[] {
  const past = records.releases.rows.filter(
    (release) => release.released_on <= records.today && isNewsIn(region, { release }),
  );
  return cameOut(past.reverse(), {
    datedAt: (release) => momentAfterChange(records.momentOf(release)),
    dayOf: (moment) => moment.slice(0, 10),
    startOf: (day) => day,
  }).map(({ created_at: moment, ...item }) => {
    const { released_on, updated_at } = item.release;
    const created_at =
      moment > released_on ? updated_at : new Date(`${released_on}T00:00`).toISOString();
    return { ...item, moment, created_at };
  });
}

/**
 * Returns a user's news, newest first. A public feed omits streaming arrivals, which would reveal
 * the user's services.
 */
export function newsOf(records: Records, user: UserRecord, isPublic = false): NewsItem[] {
  const since = followedSince(records, user.id);
  const region = user.region ?? records.region;
  const oldest = addDays(records.today, -NEWS_RETENTION_DAYS);
  const follows = (rows: InterestRecord[], id: number) =>
    rows.some(({ user_id, followed }) => user_id === user.id && followed === id);
  const isForUser = ({ moment, release, except_region, person_id }: NewsRecord): boolean =>
    moment > (since.get(release.movie_id) ?? moment) &&
    moment > oldest &&
    isNewsIn(region, { release, except_region }) &&
    (!person_id ||
      (follows(records.personInterests.rows, person_id) &&
        !follows(records.interests.rows, release.movie_id)));
  const changes = records.news.filter(isForUser).reverse();
  const corrected = [...since.keys()].flatMap((movieId) => {
    const own = withoutRepeats(changes.filter(({ release }) => release.movie_id === movieId));
    const coming = records.releases.rows.filter(
      (release) =>
        release.movie_id === movieId &&
        release.released_on > records.today &&
        isNewsIn(region, { release }),
    );
    const moment = own[0]?.moment ?? "";
    return [
      ...corrections(own, coming, records.today).map((item) => ({ ...item, moment })),
      ...own,
    ];
  });
  const arrivals = isPublic
    ? []
    : arrivalsOf(records, user).filter(({ moment }) => moment > oldest);
  return [...arrivals, ...outItems(records, region).filter(isForUser), ...corrected]
    .sort((a, b) => Number(a.moment < b.moment) - Number(a.moment > b.moment))
    .flatMap(({ id, kind, created_at, release, was_on }) => {
      const movie = records.movies.find(release.movie_id);
      return movie ? { id, kind, created_at, release: { ...release, movie }, was_on } : [];
    });
}

function list(call: Call, user: UserRecord | undefined, key = "", isPublic = false): Response {
  const [shown, headers] = call.page(
    () => newsOf(call.records, user ?? notFound("user"), isPublic),
    {
      language: call.readLanguage(),
      key,
    },
  );
  return json(shown, 200, headers);
}

export const newsRoutes: Routes = {
  "/user/news.json": { GET: (call) => list(call, call.requireUser()) },
  "/users?/:id/news.json": {
    GET(call) {
      const owner = call.feedOwner();
      return list(call, owner, call.feedKey, !!owner?.public && !call.feedKey);
    },
  },
};
