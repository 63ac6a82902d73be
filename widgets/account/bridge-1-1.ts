// Widgets of releases 1.0 and 1.1 share one mutable account object, which the first of them stores
// on the document. This module makes that object a view of the current account store, whichever
// script loads first.
import { announceChange } from "../../protocol/api/page-signals.js";
import {
  type CallOptions,
  type CurrentUser,
  createClient,
  type MovieListClient,
  MovieListError,
  type RawRequest,
} from "../../sdk/index.js";
import type { Followed } from "../../sdk/store/followed-list.js";
import type { AccountEvent } from "../../sdk/store/live-account.js";
import type { LoginIntent } from "./state.js";
import type { Account } from "./store.js";
import { forUploads } from "./uploads.js";

/** The members of the released widgets' account object that are used before it is taken over. */
interface ReleasedAccount {
  isLoggedIn?: boolean;
  errand?: LoginIntent;
  refresh(): Promise<void>;
  notify(event?: AccountEvent): void;
  watch(watcher: (event?: AccountEvent) => void, signal: AbortSignal): void;
}

type ResponseParser = (body: unknown, response: { headers: Headers }) => unknown;

const createSend =
  (client: MovieListClient) =>
  async (path: string, parse: ResponseParser, options?: CallOptions, request?: RawRequest) => {
    const response = await (request?.file ? forUploads(client) : client).request(path, {
      ...request,
      ...options,
    });
    return parse(response.body, response);
  };

const listView = <T, Target>({ add, load, remove }: Followed<T, Target>, items: T[]) => ({
  items,
  load,
  remove,
  add: (target: string | Target) =>
    add(target).catch((error: unknown) => {
      // Version 1.0 has no error codes, and checks for this `cause` instead.
      if (error instanceof MovieListError && error.code === "ambiguous") error.cause = "several";
      throw error;
    }),
});

const accessor = <T>(get: () => T, set: (value: T) => void = () => {}) => ({ get, set });

function releasedAccountMembers(site: string, account: Account): PropertyDescriptorMap {
  const intentField = (name: keyof LoginIntent) =>
    accessor(
      () => account.state.intent?.[name],
      (value) => {
        const { intent } = account.state;
        if (intent?.[name] !== value) account.update({ intent: { ...intent, [name]: value } });
      },
    );
  const errand = Object.defineProperties(
    {},
    {
      typed: intentField("typed"),
      follow: intentField("follow"),
      followTitle: intentField("followTitle"),
    },
  );
  return {
    isLoggedIn: accessor(() => account.state.isLoggedIn),
    user: accessor<CurrentUser | undefined>(
      () => account.state.user,
      (user) => user && account.update({ user }),
    ),
    movies: accessor(() => listView(account.movies, account.state.interests)),
    people: accessor(() => listView(account.people, account.state.personInterests)),
    errand: accessor(() => account.state.intent && errand),
    popupLogin: accessor(() => account.state.loginWindow && { address: account.state.loginWindow }),
    ...Object.getOwnPropertyDescriptors({
      send: createSend(account.client),
      sendPublic: createSend(createClient({ site, retries: 0 })),
      refresh: account.refresh,
      logIn: account.logIn,
      takeCode: account.submitCode,
      logOut: account.logOut,
      watch: account.subscribe,
      notify: (event?: AccountEvent) => account.update({}, event),
    }),
  };
}

function takeOver(site: string, released: ReleasedAccount, account: Account): void {
  const { errand, notify } = released;
  const { signal: neverAborted } = new AbortController();
  let isTakenOver = false;
  let isRelaying = false;
  // Move the login intent to the current account, so that it is carried out only once.
  released.errand = undefined;
  if (errand) account.update({ intent: { ...errand } });
  // A follow that was already in flight updates only the released widgets' list, so reload ours.
  released.watch(
    (event) => event === "change" && !isRelaying && announceChange(site, "interests"),
    neverAborted,
  );
  account.subscribe((event) => {
    if (account.state.isLoggedIn === undefined && !isTakenOver) return;
    // The released widgets have already dispatched the event for the first login.
    const shouldForward = isTakenOver || !released.isLoggedIn;
    if (!isTakenOver) Object.defineProperties(released, releasedAccountMembers(site, account));
    const wasRelaying = isRelaying;
    isTakenOver = isRelaying = true;
    notify(shouldForward ? event : undefined);
    isRelaying = wasRelaying;
  }, neverAborted);
}

/** Connects any widgets of 1.0 and 1.1. Resolves when one that came first has finished its login. */
export function bridgeWidgetsBefore12(site: string, account: Account): Promise<unknown> {
  const slot = Symbol.for(`movielist.account.1 ${site}`);
  const released: ReleasedAccount | undefined = Reflect.get(document, slot);
  const loading = released && released.isLoggedIn === undefined && released.refresh();
  if (released) takeOver(site, released, account);
  else
    Reflect.set(document, slot, Object.defineProperties({}, releasedAccountMembers(site, account)));
  return Promise.allSettled([loading]);
}
