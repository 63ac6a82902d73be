import { LIVE_ACCOUNT } from "../../protocol/api/page-signals.js";
import { normalizeLocale } from "../../protocol/language/language-tag.js";
import type { Interest } from "../../protocol/types.js";
import type { MovieTarget } from "../client-types.js";
import { MovieListError } from "../error.js";
import { siteUrl } from "../site.js";
import { createLiveAccount } from "./live-account.js";

export interface InterestSnapshot {
  /** Whether the visitor is logged in. Undefined while the server is being asked. */
  isLoggedIn: boolean | undefined;
  /** The movies that the visitor follows, newest first. */
  interests: Interest[];
  /** The error, if the list could not be loaded. */
  error: MovieListError | undefined;
}

/** The visitor's list of movies, for any framework. Each function can be passed on by itself. */
export interface InterestStore {
  /** Calls `listener` after each change, and loads the list if need be. Returns a function that unsubscribes. */
  subscribe(listener: () => void): () => void;
  /** Returns the current state. It is the same object until something changes. */
  getSnapshot(): InterestSnapshot;
  /**
   * Returns what a server renders: the logged-out state. React needs it to hydrate a component late,
   * as under `<Suspense>`, when `getSnapshot` may already return the list.
   */
  getServerSnapshot(): InterestSnapshot;
  /**
   * Follows a movie. Resolves to the new interest, or to undefined if the movie was already
   * followed. Rejects with a `MovieListError`.
   */
  add(movie: string | MovieTarget): Promise<Interest | undefined>;
  /**
   * Unfollows a movie, given an interest or its id. The interest is removed from the list
   * immediately, and restored if the request fails.
   */
  remove(interest: Interest | number): Promise<void>;
  /** Goes to the server's login page, which redirects back. Call it from a click handler. */
  logIn(): Promise<void>;
  logOut(): Promise<void>;
}

const loggedOut = (): InterestSnapshot => ({ isLoggedIn: false, interests: [], error: undefined });

const stores = new Map<string, InterestStore>();

/**
 * Returns the page's store for a server. It follows the widgets and `visitor.client`, and they
 * follow it. Where there is no page, as in server-side rendering, it is always logged out.
 * @example
 * const store = createInterestStore({ site: "https://movies.example" });
 * const { interests } = useSyncExternalStore(store.subscribe, store.getSnapshot, store.getServerSnapshot);
 */
export function createInterestStore(options: { site: string }): InterestStore {
  const site = siteUrl(options?.site);
  if (typeof document === "undefined") return inertStore();
  const store = stores.get(site) ?? liveStore(site);
  stores.set(site, store);
  return store;
}

function inertStore(): InterestStore {
  const snapshot = loggedOut();
  const refuse = () =>
    Promise.reject(
      new MovieListError(
        "unauthenticated",
        "There is no visitor without a page. On a server, give createClient an apiKey.",
      ),
    );
  return {
    subscribe: () => () => {},
    getSnapshot: () => snapshot,
    getServerSnapshot: () => snapshot,
    add: refuse,
    remove: refuse,
    async logIn() {},
    async logOut() {},
  };
}

function liveStore(site: string): InterestStore {
  const account = createLiveAccount(site);
  // The snapshot follows the list only while the store has a subscriber. Before the first, it is
  // what a server renders, so that hydration finds no difference.
  const serverSnapshot = loggedOut();
  let snapshot = serverSnapshot;
  let subscribers = 0;
  let loadError: MovieListError | undefined;

  function getSnapshot(): InterestSnapshot {
    if (subscribers === 0) {
      if (snapshot.isLoggedIn && !account.visitor.isLoggedIn) snapshot = serverSnapshot;
      return snapshot;
    }
    const { isLoggedIn } = account.state;
    // Until the login is known, the account may have only a preview of the list.
    const interests = isLoggedIn === undefined ? [] : account.state.interests;
    const error = isLoggedIn === undefined ? loadError : undefined;
    const isSameList =
      interests.length === snapshot.interests.length &&
      interests.every((interest, index) => isSame(interest, snapshot.interests[index]));
    if (!isSameList || isLoggedIn !== snapshot.isLoggedIn || error !== snapshot.error)
      snapshot = { isLoggedIn, interests: isSameList ? snapshot.interests : interests, error };
    return snapshot;
  }

  function load(): void {
    account.refresh().catch((error: unknown) => {
      if (!(error instanceof MovieListError)) return;
      loadError = error;
      account.publish();
    });
  }

  function subscribe(listener: () => void): () => void {
    subscribers++;
    account.language ??= normalizeLocale(document.documentElement.lang);
    let seen = snapshot;
    function notify(): void {
      if (account.state.isLoggedIn !== undefined) loadError = undefined;
      else if (!loadError) load();
      if (seen === getSnapshot()) return;
      seen = snapshot;
      listener();
    }
    const unsubscribe = account.subscribe(notify);
    // A page restored from the back/forward cache has missed any changes made in the meantime.
    const onPageShow = ({ persisted }: PageTransitionEvent) => persisted && load();
    window.addEventListener("pageshow", onPageShow);
    loadError = undefined;
    notify();
    let isSubscribed = true;
    return () => {
      if (!isSubscribed) return;
      isSubscribed = false;
      subscribers--;
      window.removeEventListener("pageshow", onPageShow);
      unsubscribe();
    };
  }

  /** Stays subscribed during a write, which would otherwise be aborted if its component unmounts. */
  async function write<T>(work: () => Promise<T>): Promise<T> {
    const unsubscribe = subscribe(() => {});
    try {
      if (account.state.isLoggedIn === undefined) await account.refresh();
      return await work();
    } finally {
      unsubscribe();
    }
  }

  const store: InterestStore = {
    subscribe,
    getSnapshot,
    getServerSnapshot: () => serverSnapshot,
    add: (movie) => write(() => account.movies.add(movie)),
    remove: (interest) =>
      write(() => account.movies.remove(typeof interest === "object" ? interest.id : interest)),
    logIn: () => account.visitor.logIn({ language: account.language }),
    logOut: () => account.visitor.logOut(),
  };
  return Object.defineProperty(store, LIVE_ACCOUNT, { value: account });
}

const isSame = (a: Interest, b: Interest | undefined): boolean =>
  a.id === b?.id &&
  a.movie_id === b.movie_id &&
  a.movie_title === b.movie_title &&
  a.movie_year === b.movie_year;
