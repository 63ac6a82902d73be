import { useState } from "preact/hooks";
import type { Notification } from "../../sdk/index.js";
import { detailsFromOverview } from "../account/details.js";
import type { AccountState, Details } from "../account/state.js";
import type { Account } from "../account/store.js";
import { useAbortableEffect } from "../hooks/use-abortable-effect.js";
import { useAccountState } from "../hooks/use-account.js";
import { type Notice, useNotice } from "../hooks/use-notice.js";
import { useRegion } from "../hooks/use-region.js";
import { useWidget } from "../hooks/use-widget.js";
import { firstReleasePerFilm } from "./suggestions.js";

const PAGE_SIZE = 100;

interface Query {
  region: string | undefined;
  signal: AbortSignal;
  /** Limits the result to this film. */
  movie_id?: number;
  /** Whether a preview of a long list will do. */
  preview?: boolean;
}

export interface FilmDetails {
  details: Details | undefined;
  /** Has the error if the details could not be loaded. */
  notice: Notice;
  /** Replaces a preview with the whole list, and keeps the list whole from then on. */
  loadAll(): void;
}

const movieIdsOf = ({ interests }: AccountState) => interests.map(({ movie_id }) => movie_id);
const personIdsOf = ({ personInterests }: AccountState) =>
  personInterests.map(({ person_id }) => person_id);

async function fetchReleases({ client }: Account, query: Query): Promise<Notification[]> {
  const releases: Notification[] = [];
  for (let page = 1; ; page++) {
    const { records, hasNext } = await client.notifications.page({
      ...query,
      page,
      limit: PAGE_SIZE,
    });
    releases.push(...records);
    if (!hasNext) return releases;
  }
}

/**
 * Fallback for servers before 1.2, which need a request for each part and return only films with an
 * upcoming date.
 */
async function fetchDetailsSeparately(
  account: Account,
  { preview: _, ...query }: Query,
  old?: Details,
): Promise<Details> {
  const { region, signal } = query;
  const movieIds = movieIdsOf(account.state);
  const [releases, news] = await Promise.all([
    fetchReleases(account, query),
    // The news is optional, so a failure silently leaves it out.
    account.client.news.list({ signal }).catch(() => []),
    // The first load also fetches the people, so that one "Try again" covers both.
    old || account.people.load(),
  ]);
  const films = firstReleasePerFilm(releases).map((next) => ({
    movie: next.movie,
    next,
    // Version 1.0 servers don't say which followed people a release came through.
    people: next.followed?.people,
  }));
  return { films, news, region, movieIds, personIds: personIdsOf(account.state) };
}

async function fetchDetails(account: Account, query: Query, old?: Details): Promise<Details> {
  const overview =
    account.state.server && (await account.client.interests.overview({ ...query, details: true }));
  const details = overview && detailsFromOverview(overview, query.region);
  if (!details) return fetchDetailsSeparately(account, query, old);
  // Another widget loaded the account without details, so the people are still missing.
  if (!old) await account.people.load();
  return details;
}

/** Keeps the films of `old` that were just removed, so that Undo puts a row back in its place. */
function withRemovedFilms(details: Details, old: Details, state: AccountState): Details {
  const ids = new Set([...movieIdsOf(state), ...details.films.map(({ movie }) => movie.id)]);
  const removed = old.films.filter(
    ({ movie }) => old.movieIds.includes(movie.id) && !ids.has(movie.id),
  );
  return { ...details, films: [...details.films, ...removed] };
}

/**
 * Brings `old` up to date. A removal needs no request, and one added movie fetches only that film.
 * A preview is fetched again, because only the server knows which films are first now.
 */
async function updatedDetails(account: Account, query: Query, old?: Details): Promise<Details> {
  const { state } = account;
  if (old?.filmCount) return withRemovedFilms(await fetchDetails(account, query, old), old, state);
  const known = new Set(old?.movieIds);
  const [movie_id, another] = movieIdsOf(state).filter((id) => !known.has(id));
  const canReuse =
    old &&
    old.region === query.region &&
    !another &&
    personIdsOf(state).every((id) => old.personIds.includes(id));
  if (!canReuse) return fetchDetails(account, query, old);
  if (!movie_id) return old;
  const { films } = await fetchDetails(account, { ...query, movie_id, preview: false }, old);
  return { ...old, films: [...old.films, ...films], movieIds: [...old.movieIds, movie_id] };
}

/** Loads the films and latest news for everything that the visitor follows. */
export function useDetails(): FilmDetails {
  const { account } = useWidget();
  const state = useAccountState();
  const region = useRegion();
  const notice = useNotice();
  const [changes, setChanges] = useState(0);
  const [loadAllAttempts, setLoadAllAttempts] = useState(0);
  const wantsAll = loadAllAttempts > 0;
  // A manager that is mounted after the account was loaded may have missed changes.
  const [isMountedLate] = useState(state.isLoggedIn);
  // Each manager updates its own copy of the details, since managers may have different regions.
  const [own, setOwn] = useState<{ from: Details | undefined; details: Details }>();
  const from = state.details ?? state.preview;
  const latest = own && own.from === from ? own.details : from;
  // A reload of the account brings a new preview, which must not collapse a list that is open.
  const details =
    wantsAll && latest?.filmCount ? (own?.details ?? latest) : (latest ?? own?.details);

  useAbortableEffect(
    (signal) => {
      account.subscribe((event) => event === "change" && setChanges(changes + 1), signal);
      const isPreviewCurrent = changes === 0 && !isMountedLate && latest?.region === region;
      if (!state.user || (latest?.filmCount && isPreviewCurrent && !wantsAll))
        return notice.clear();
      const query = { region, signal, preview: !wantsAll };
      notice.run(async () =>
        setOwn({ from, details: await updatedDetails(account, query, latest) }),
      );
    },
    [changes, region, from, loadAllAttempts],
  );

  const personIds = personIdsOf(state);
  return {
    notice,
    details: details && {
      ...details,
      films: details.films.map((film) => ({
        ...film,
        people: film.people?.filter(({ id }) => personIds.includes(id)),
      })),
    },
    loadAll() {
      if (!wantsAll || notice.error) setLoadAllAttempts(loadAllAttempts + 1);
    },
  };
}
