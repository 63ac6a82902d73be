import {
  type CurrentUser,
  type CurrentUserFields,
  createLeanClient,
  createLeanVisitor,
  type Interest,
  type LeanClient,
  type MovieTarget,
  type PersonInterest,
  type PersonTarget,
  type VisitorEvent,
} from "../../sdk/index.js";
import { detailsFromOverview } from "./details.js";
import { type Followed, followedList } from "./followed.js";
import { readGuestRegion, saveGuestRegion } from "./guest-region.js";
import { type AccountEvent, type AccountState, type LoginIntent, NO_ACCOUNT } from "./state.js";

type Listener = (event?: AccountEvent) => void;

/** The visitor's login and lists on one server, shared by all widgets on the page. */
export interface Account {
  readonly state: AccountState;
  /** A client that is authenticated as the visitor. */
  readonly client: LeanClient;
  readonly movies: Followed<Interest, MovieTarget>;
  readonly people: Followed<PersonInterest, PersonTarget>;
  /**
   * Listens until `signal` aborts. Removing the last listener also aborts the account's requests.
   */
  subscribe(listener: Listener, signal: AbortSignal): void;
  update(changes: Partial<AccountState>, event?: AccountEvent): void;
  refresh(): Promise<void>;
  /** Makes every refresh load the details too, until `signal` aborts. */
  wantDetails(region: string | undefined, signal: AbortSignal): void;
  /** Sets the language of the titles in the lists. If widgets differ, the last one mounted wins. */
  setLanguage(locale: string | undefined): void;
  /** Saves the user's fields. Without `fields`, replaces the feed key instead. */
  saveUser(fields?: CurrentUserFields): Promise<void>;
  /** Saves the region to the user's account, or to this browser for a logged-out visitor. */
  saveRegion(region: string): Promise<void>;
  logIn(intent?: LoginIntent, locale?: string): Promise<void>;
  submitCode(code: string): Promise<void>;
  logOut(): Promise<void>;
}

/** Creates the account store. It loads nothing until `start` settles. */
export function createAccount(site: string, start: Promise<unknown>): Account {
  const visitor = createLeanVisitor({ site });
  // No automatic retries: the visitor sees the error immediately, with a retry button.
  let client = createLeanClient({ site, fetch: visitor.fetch });
  let language: string | undefined;
  const listeners = new Set<Listener>();
  let state: AccountState = {
    ...NO_ACCOUNT,
    intent: visitor.intent,
    guestRegion: readGuestRegion(),
  };
  let session = newSession();
  let wantedDetails: { region: string | undefined } | undefined;
  /** The id of the user whose time zone this page has already tried to set. */
  let zoneSentFor: number | undefined;
  let unsubscribeFromVisitor: (() => void) | undefined;

  function update(changes: Partial<AccountState>, event?: AccountEvent): void {
    state = { ...state, ...changes };
    for (const listener of [...listeners]) listener(event);
  }

  /** Creates the state of one login. After `end`, its late responses are ignored. */
  function newSession() {
    const requests = new AbortController();
    const { signal } = requests;
    const show: typeof update = (changes, event) => void (signal.aborted || update(changes, event));
    const loading: { current?: Promise<void> } = {};
    return {
      signal,
      show,
      loading,
      end: () => requests.abort(),
      movies: followedList(
        () => client.interests,
        signal,
        (interests, event) => show({ interests }, event),
      ),
      people: followedList(
        () => client.personInterests,
        signal,
        (personInterests, event) => show({ personInterests }, event),
      ),
    };
  }

  function reset(isLoggedIn?: false): void {
    session.end();
    session = newSession();
    update({ ...NO_ACCOUNT, isLoggedIn }, state.isLoggedIn ? "logout" : undefined);
  }

  /**
   * Sets a missing time zone in the background. A failure is silent, and the next page load
   * retries.
   */
  function fillTimeZone(user: CurrentUser | undefined, signal: AbortSignal): void {
    // `time_zone` is null when unset, and undefined on a server that doesn't support it.
    if (user?.time_zone !== null || zoneSentFor === user.id) return;
    zoneSentFor = user.id;
    const time_zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
    if (time_zone) client.user.update({ time_zone }, { signal }).catch(() => {});
  }

  async function load({ signal, show, movies, people }: typeof session): Promise<void> {
    // Awaiting also lets a manager that is mounted in the same tick call `wantDetails` first.
    await start;
    const wanted = wantedDetails;
    const request = visitor.refresh({
      signal,
      language,
      details: !!wanted,
      region: wanted?.region,
    });
    const [overview, interests, personInterests] = await Promise.all([
      request,
      movies.take(request.then(({ interests }) => interests)),
      people.take(request.then(({ person_interests }) => person_interests)),
    ]);
    signal.throwIfAborted();
    state = { ...state, server: overview.server };
    if (overview.user === null) return reset(false);
    const details = detailsFromOverview(overview, wanted?.region);
    const { user } = overview;
    show(
      { isLoggedIn: true, user, interests, personInterests, details },
      state.isLoggedIn ? undefined : "login",
    );
    fillTimeZone(user, signal);
  }

  function refresh(): Promise<void> {
    const { loading } = session;
    loading.current ??= load(session).finally(() => {
      loading.current = undefined;
    });
    return loading.current;
  }

  async function saveUser(fields?: CurrentUserFields): Promise<void> {
    const { signal, show } = session;
    const user = await (fields
      ? client.user.update(fields, { signal })
      : client.user.replaceFeedKey({ signal }));
    if (user) show({ user });
  }

  function onVisitorEvent(event: VisitorEvent): void {
    const { loginWindow, hasLoginFailed } = visitor;
    if (event === "progress") update({ loginWindow, hasLoginFailed });
    else if (event === "logout") {
      const wasLoading = state.isLoggedIn === undefined;
      reset(false);
      // The key was rejected, and that response lacks the server's capabilities, so load again.
      if (wasLoading) refresh().catch(() => {});
    }
    // If this refresh fails, the login state becomes unknown, so the widgets retry and show the
    // error.
    else if (!session.loading.current) {
      if (state.isLoggedIn) reset(false);
      const { show } = session;
      refresh().catch(() => show({ isLoggedIn: undefined }));
    }
  }

  return {
    get client() {
      return client;
    },
    get state() {
      return state;
    },
    get movies() {
      return session.movies;
    },
    get people() {
      return session.people;
    },
    update,
    refresh,
    submitCode: visitor.submitCode,
    logOut: visitor.logOut,

    subscribe(listener, signal) {
      listeners.add(listener);
      unsubscribeFromVisitor ??= visitor.subscribe(onVisitorEvent);
      signal.addEventListener("abort", () => {
        listeners.delete(listener);
        if (listeners.size > 0) return;
        unsubscribeFromVisitor?.();
        unsubscribeFromVisitor = undefined;
        reset();
      });
    },

    wantDetails(region, signal) {
      const wanted = { region };
      wantedDetails = wanted;
      signal.addEventListener("abort", () => {
        if (wantedDetails === wanted) wantedDetails = undefined;
      });
    },

    setLanguage(locale) {
      language = locale;
      client = client.with({ language });
    },

    saveUser,

    async saveRegion(region) {
      if (state.user) return saveUser({ region });
      saveGuestRegion(region);
      update({ guestRegion: region });
    },

    logIn(intent = {}, locale = language) {
      update({ intent });
      return visitor.logIn({ intent, language: locale, movieId: intent.follow });
    },
  };
}
