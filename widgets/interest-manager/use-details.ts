import { useState } from "preact/hooks";
import type { NewsItem, Notification, ReleaseQuery } from "../../sdk/index.js";
import type { AccountState, Details } from "../account/state.js";
import type { Account } from "../account/store.js";
import { useAbortableEffect } from "../hooks/use-abortable-effect.js";
import { useAccountState } from "../hooks/use-account.js";
import type { Notice } from "../hooks/use-notice.js";
import { useRegion } from "../hooks/use-region.js";
import { useWidget } from "../hooks/use-widget.js";

const LATEST_NEWS = 4;
const PAGE_SIZE = 100;

export interface Upcoming {
  /** Soonest first. */
  releases: Notification[];
  /** The movies whose releases are known. */
  movieIds?: Set<number>;
}

const movieIdsOf = ({ interests }: AccountState) => interests.map(({ movie_id }) => movie_id);
const personIdsOf = ({ personInterests }: AccountState) =>
  personInterests.map(({ person_id }) => person_id);

async function fetchReleases({ client }: Account, query: ReleaseQuery, signal: AbortSignal) {
  const releases: Notification[] = [];
  for (let page = 1; ; page++) {
    const { records, hasNext } = await client.notifications.page({
      ...query,
      page,
      limit: PAGE_SIZE,
      signal,
    });
    releases.push(...records);
    if (!hasNext) return releases;
  }
}

async function withMovie(
  account: Account,
  old: Details,
  movie_id: number,
  signal: AbortSignal,
): Promise<Details> {
  const added = await fetchReleases(account, { region: old.region, movie_id }, signal);
  const releases = new Map([...old.releases, ...added].map((release) => [release.id, release]));
  return {
    ...old,
    releases: [...releases.values()].sort((a, b) => a.released_on.localeCompare(b.released_on)),
    movieIds: [...old.movieIds, movie_id],
  };
}

async function fetchAll(
  account: Account,
  old: Details | undefined,
  region: string | undefined,
  signal: AbortSignal,
): Promise<Details> {
  const movieIds = movieIdsOf(account.state);
  const [releases, news] = await Promise.all([
    fetchReleases(account, { region }, signal),
    // The news is an extra, so a failure leaves it out and is not reported.
    account.client.news.list({ limit: LATEST_NEWS, signal }).catch(() => []),
    // The first load fetches the people too, so that one "Try again" serves for both.
    old || account.people.load(),
  ]);
  return { releases, news, region, movieIds, personIds: personIdsOf(account.state) };
}

/** A removal needs no request, and one more movie needs only its own releases. */
async function caughtUp(
  account: Account,
  old: Details | undefined,
  region: string | undefined,
  signal: AbortSignal,
): Promise<Details> {
  const { state } = account;
  const known = new Set(old?.movieIds);
  const [movie_id, another] = movieIdsOf(state).filter((id) => !known.has(id));
  const isNearlyRight =
    old &&
    old.region === region &&
    !another &&
    personIdsOf(state).every((id) => old.personIds.includes(id));
  if (!isNearlyRight) return fetchAll(account, old, region, signal);
  return movie_id ? withMovie(account, old, movie_id, signal) : old;
}

/** The upcoming releases and the latest news of all that the visitor follows. */
export function useDetails(notice: Notice): Upcoming & { news: NewsItem[] } {
  const { account } = useWidget();
  const state = useAccountState();
  const region = useRegion();
  const [changes, setChanges] = useState(0);
  // Each manager carries the account's details on by itself, since another may have another region.
  const [own, setOwn] = useState<{ from: Details | undefined; details: Details }>();
  const from = state.details;
  const latest = own && own.from === from ? own.details : from;
  const details = latest ?? own?.details;

  useAbortableEffect(
    (signal) => {
      account.subscribe((event) => event === "change" && setChanges(changes + 1), signal);
      if (state.user)
        notice.run(async () =>
          setOwn({ from, details: await caughtUp(account, latest, region, signal) }),
        );
    },
    [changes, region, from],
  );

  const [movieIds, personIds] = [new Set(movieIdsOf(state)), personIdsOf(state)];
  // A server of version 1.0 does not say what brought a release.
  const isFollowed = ({ movie_id, followed }: Notification): boolean =>
    movieIds.has(movie_id) || (followed?.people.some(({ id }) => personIds.includes(id)) ?? true);
  return {
    releases: details?.releases.filter(isFollowed) ?? [],
    movieIds: details && new Set(details.movieIds),
    news: details?.news.slice(0, LATEST_NEWS) ?? [],
  };
}
