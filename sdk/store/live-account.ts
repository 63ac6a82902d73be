// The visitor's user and lists, kept up to date while anyone listens. Each bundle on a page has its
// own. The login itself lives in the visitor, which they share.

import type { Topic } from "../../protocol/api/page-signals.js";
import { onChange } from "../../protocol/api/page-signals.js";
import type {
  CurrentUser,
  Interest,
  Overview,
  PersonInterest,
  ServerFacts,
} from "../../protocol/types.js";
import { createClient } from "../client.js";
import type { MovieListClient, MovieTarget, PersonTarget } from "../client-types.js";
import type { OverviewQuery } from "../interests.js";
import type { Visitor, VisitorEvent } from "../visitor/types.js";
import { createVisitor } from "../visitor/visitor.js";
import { type Followed, followedList } from "./followed-list.js";

/** What has been loaded for one login. */
interface Loaded {
  /** Undefined on a classic server, which supports only the list of movies. */
  user?: CurrentUser;
  /** Newest first, as is `personInterests`. */
  interests: Interest[];
  personInterests: PersonInterest[];
  /** The response that the account was loaded from, and the region that it was asked for. */
  source?: { overview: Overview; region: string | undefined };
}

/** An immutable snapshot. Every change creates a new object. */
export interface LiveState extends Loaded, Pick<Visitor, "loginWindow" | "hasLoginFailed"> {
  /**
   * Undefined until the whole list of movies has arrived. Before that, `user` and a part of
   * `interests` may be known from a preview.
   */
  isLoggedIn: boolean | undefined;
  /** The server's capabilities. Undefined for servers before 1.2. */
  server: ServerFacts | undefined;
}

export type AccountEvent = "login" | "logout" | "change";

export interface LiveAccount {
  readonly visitor: Visitor;
  readonly state: LiveState;
  /** Authenticates as the visitor. Unlike `visitor.client`, its writes cause no reload here. */
  readonly client: MovieListClient;
  readonly movies: Followed<Interest, MovieTarget>;
  readonly people: Followed<PersonInterest, PersonTarget>;
  /** Aborts when the present login ends. */
  readonly signal: AbortSignal;
  /** The language of the titles in the lists. */
  language: string | undefined;
  /** If set, each load also fetches the films and the news, for this region. */
  wantedDetails: Pick<OverviewQuery, "region" | "preview"> | undefined;
  /** No load begins until this has settled. */
  start: Promise<unknown> | undefined;
  /** Returns a function that unsubscribes. Removing the last listener also aborts all requests. */
  subscribe(listener: (event?: AccountEvent) => void): () => void;
  /** Notifies the listeners, after replacing the user if one is given. */
  publish(event?: AccountEvent, user?: CurrentUser): void;
  refresh(): Promise<void>;
}

const NOTHING_LOADED: Loaded = { interests: [], personInterests: [] };

const isPreview = ({ film_count }: Overview): boolean => film_count !== undefined;

const ignore = (): void => {};

export function createLiveAccount(site: string): LiveAccount {
  const visitor = createVisitor({ site });
  const listeners = new Set<(event?: AccountEvent) => void>();
  const ownRequests = new WeakSet<object>();
  let session = newSession(false);
  let server: ServerFacts | undefined;
  let state = snapshot();
  let stopListening: (() => void)[] = [];

  /** No automatic retries: the visitor sees an error at once, and can try again. */
  const newClient = (onResponse?: (response: Response) => void) =>
    createClient({
      site,
      retries: 0,
      language: account.language,
      async fetch(url, init) {
        ownRequests.add(init);
        const response = await visitor.fetch(url, init);
        onResponse?.(response);
        return response;
      },
    });

  function snapshot(): LiveState {
    const { loaded, isKnown } = session;
    const { loginWindow, hasLoginFailed } = visitor;
    const isLoggedIn = isKnown ? !!loaded.source && visitor.isLoggedIn : undefined;
    return { ...loaded, isLoggedIn, server, loginWindow, hasLoginFailed };
  }

  function publish(event?: AccountEvent): void {
    state = snapshot();
    for (const listener of [...listeners]) listener(event);
  }

  /** Creates the state of one login. After it is aborted, its late responses are ignored. */
  function newSession(isKnown: boolean) {
    const controller = new AbortController();
    const { signal } = controller;
    function show(changes: Partial<Loaded>, event?: AccountEvent): void {
      if (signal.aborted) return;
      created.loaded = { ...created.loaded, ...changes };
      publish(event);
      // The visitor has edited a preview, so the server is reachable, and the load can be completed.
      if (event === "change" && !created.isKnown && created.loaded.source) refresh().catch(ignore);
    }
    const movies: LiveAccount["movies"] = followedList(
      (onResponse) => newClient(onResponse).interests,
      signal,
      (interests, event) => show({ interests }, event),
    );
    const people: LiveAccount["people"] = followedList(
      (onResponse) => newClient(onResponse).personInterests,
      signal,
      (personInterests, event) => show({ personInterests }, event),
    );
    const loading = undefined as Promise<void> | undefined;
    const created = { controller, isKnown, loaded: NOTHING_LOADED, loading, show, movies, people };
    return created;
  }

  function reset(isKnown: boolean): void {
    session.controller.abort();
    session = newSession(isKnown);
    publish(state.isLoggedIn ? "logout" : undefined);
  }

  async function load(own: typeof session): Promise<void> {
    const {
      controller: { signal },
      movies,
      people,
    } = own;
    // Awaiting also lets a manager that is mounted in the same tick ask for the details first.
    await account.start;
    const { language, wantedDetails } = account;
    const region = wantedDetails?.region;
    const hadLogin = visitor.isLoggedIn;
    const request = visitor.refresh({
      signal,
      language,
      details: !!wantedDetails,
      ...wantedDetails,
    });
    // A preview must not replace a list that is already whole.
    const newInterests = (overview: Overview) =>
      isPreview(overview) && state.isLoggedIn ? undefined : overview.interests;
    const [overview, interests, personInterests] = await Promise.all([
      request,
      movies.take(request.then(newInterests)),
      people.take(request.then(({ person_interests }) => person_interests)),
    ]);
    signal.throwIfAborted();
    server = overview.server;
    // The visitor may have logged in while the request was under way.
    if (overview.user === null) return visitor.isLoggedIn && !hadLogin ? load(own) : reset(true);
    own.loaded = {
      user: overview.user,
      interests,
      personInterests,
      source: { overview, region },
    };
    if (isPreview(overview)) {
      // The manager can show a preview. Other listeners and the "login" event need every interest.
      own.isKnown = !!state.isLoggedIn;
      own.show({});
      await movies.load();
    }
    own.isKnown = true;
    own.show({}, state.isLoggedIn ? undefined : "login");
  }

  function refresh(): Promise<void> {
    const own = session;
    own.loading ??= load(own).finally(() => {
      own.loading = undefined;
    });
    return own.loading;
  }

  function onVisitorEvent(event: VisitorEvent): void {
    if (event === "progress") {
      publish();
    } else if (event === "logout") {
      const wasLoading = !session.isKnown;
      reset(true);
      // The key was rejected, and that response lacks the server's capabilities, so load again.
      if (wasLoading) refresh().catch(ignore);
    } else if (!session.loading) {
      if (state.isLoggedIn) reset(true);
      const own = session;
      // After a failure the login state is unknown, so that listeners retry and show the error.
      refresh().catch(() => {
        own.isKnown = false;
        own.show({});
      });
    }
  }

  async function onChangeElsewhere(topic: Topic): Promise<void> {
    const {
      controller: { signal },
      loading,
      movies,
      people,
      show,
    } = session;
    await loading;
    if (!state.isLoggedIn) return;
    if (topic === "interests") await movies.sync();
    if (topic === "person_interests") await people.sync();
    if (topic === "user") show({ user: await account.client.user.find({ signal }) });
  }

  const account: LiveAccount = {
    visitor,
    language: undefined,
    wantedDetails: undefined,
    start: undefined,
    refresh,
    get state() {
      return state;
    },
    get client() {
      return newClient();
    },
    get movies() {
      return session.movies;
    },
    get people() {
      return session.people;
    },
    get signal() {
      return session.controller.signal;
    },
    publish: (event, user) => session.show(user ? { user } : {}, event),

    subscribe(listener) {
      if (listeners.size === 0) {
        stopListening = [
          visitor.subscribe(onVisitorEvent),
          // If a reload fails, the list stays as it was until the next change.
          onChange(
            site,
            (topic, source) => ownRequests.has(source) || onChangeElsewhere(topic).catch(ignore),
          ),
        ];
        state = snapshot();
      }
      // A wrapper lets one function be subscribed twice.
      const own: typeof listener = (event) => listener(event);
      listeners.add(own);
      return () => {
        if (!listeners.delete(own) || listeners.size > 0) return;
        for (const stop of stopListening) stop();
        reset(false);
      };
    },
  };
  return account;
}
