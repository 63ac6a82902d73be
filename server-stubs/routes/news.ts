import { addDays } from "../../protocol/days.js";
import { NEWS_DAYS } from "../../protocol/news.js";
import type { NewsItem } from "../../protocol/types.js";
import { json, notFound } from "../answers.js";
import type { Call, Routes } from "../call.js";
import type { NewsRecord, Records, UserRecord } from "../records.js";

/** When the user began to follow each movie, by itself or by a person. */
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

function cameOut(records: Records): NewsRecord[] {
  return records.releases.rows.flatMap((release) => {
    const { id, released_on, updated_at } = release;
    const dated = records.momentOf(release);
    if (released_on > records.today || dated.slice(0, released_on.length) > released_on) return [];
    const moment = dated > released_on ? `${dated}+` : released_on;
    const created_at =
      dated > released_on ? updated_at : new Date(`${released_on}T00:00`).toISOString();
    return {
      id: `out-${id}-${released_on}`,
      kind: "out",
      created_at,
      release,
      was_on: null,
      moment,
    };
  });
}

export function newsOf(records: Records, user: UserRecord): NewsItem[] {
  const since = followedSince(records, user.id);
  const region = user.region ?? records.region;
  const oldest = addDays(records.today, -NEWS_DAYS);
  return [...cameOut(records), ...records.news]
    .filter(
      ({ moment, release }) => moment > (since.get(release.movie_id) ?? moment) && moment > oldest,
    )
    .filter(({ release }) => !region || (release.region ?? region) === region)
    .reverse()
    .sort((a, b) => Number(a.moment < b.moment) - Number(a.moment > b.moment))
    .flatMap(({ moment: _, release, ...item }) => {
      const movie = records.movies.find(release.movie_id);
      return movie ? { ...item, release: { ...release, movie } } : [];
    });
}

function list(call: Call, user: UserRecord | undefined, key = ""): Response {
  const [shown, headers] = call.page(() => newsOf(call.records, user ?? notFound("user")), {
    language: call.readLanguage(),
    key,
  });
  return json(shown, 200, headers);
}

export const newsRoutes: Routes = {
  "/user/news.json": { GET: (call) => list(call, call.requireUser()) },
  "/users?/:id/news.json": { GET: (call) => list(call, call.feedOwner(), call.feedKey) },
};
