// The widgets' view of the SDK's interest store, with the values that only widgets need.

import { announceChange, LIVE_ACCOUNT, onChange } from "../../protocol/api/page-signals.js";
import { isRegion } from "../../protocol/language/regions.js";
import { type CurrentUser, type CurrentUserFields, createInterestStore } from "../../sdk/index.js";
import type { AccountEvent, LiveAccount } from "../../sdk/store/live-account.js";
import { detailsFromOverview } from "./details.js";
import { saveGuestRegion } from "./guest-region.js";
import type { Page } from "./page.js";
import type { AccountState, LoadedDetails, LoginIntent, PageValues } from "./state.js";

/**
 * The visitor's login and lists on one server. Widgets of release 1.2 use this object too, if it was
 * on the page before them, so its members must stay.
 */
export interface Account extends Pick<LiveAccount, "client" | "movies" | "people" | "refresh"> {
  readonly state: AccountState;
  /** Listens until `signal` aborts. Removing the last listener also aborts the account's requests. */
  subscribe(listener: (event?: AccountEvent) => void, signal: AbortSignal): void;
  update(changes: PageValues & { user?: CurrentUser }, event?: AccountEvent): void;
  /**
   * Makes every refresh load the details too, until `signal` aborts. With `preview`, a long list's
   * details are only a preview.
   */
  wantDetails(region: string | undefined, signal: AbortSignal, preview?: boolean): void;
  /** Sets the language of the titles in the lists. If widgets differ, the last one mounted wins. */
  setLanguage(locale: string | undefined): void;
  /** Saves the user's fields. Without `fields`, replaces the feed key instead. */
  saveUser(fields?: CurrentUserFields): Promise<void>;
  /** Saves the region to the user's account, or to this browser for a logged-out visitor. */
  saveRegion(region: string): Promise<void>;
  /** Gives a user who has no country the one whose dates they were shown. */
  adoptRegion(shown: string | undefined): Promise<void>;
  /** `region` is the country whose dates were shown, if it is not the guest's own. */
  logIn(intent?: LoginIntent, locale?: string, region?: string): Promise<void>;
  submitCode(code: string): Promise<void>;
  logOut(): Promise<void>;
}

export const liveAccountFor = (site: string): LiveAccount =>
  Reflect.get(createInterestStore({ site }), LIVE_ACCOUNT);

function loadedDetails({ source }: LiveAccount["state"]): LoadedDetails {
  const details = source && detailsFromOverview(source.overview, source.region);
  return details?.filmCount ? { preview: details } : { details };
}

export function createAccount(site: string, page: Page): Account {
  const live = liveAccountFor(site);
  const { visitor } = live;
  let cached: { from: LiveAccount["state"]; values: PageValues; state: AccountState } | undefined;

  function currentState(): AccountState {
    const [from, { values }] = [live.state, page];
    if (cached?.from === from && cached.values === values) return cached.state;
    const { details, preview } =
      cached && cached.from.source === from.source ? cached.state : loadedDetails(from);
    cached = { from, values, state: { ...from, ...values, details, preview } };
    return cached.state;
  }

  function update(
    { user, ...values }: Parameters<Account["update"]>[0],
    event?: AccountEvent,
  ): void {
    if (Object.keys(values).length > 0) {
      page.values = { ...page.values, ...values };
      announceChange(site, "page", live);
    }
    live.publish(event, user);
  }

  /** Sets a missing time zone in the background. A failure is silent, and the next page load retries. */
  function fillTimeZone(): void {
    const {
      state: { user },
      client,
      signal,
    } = live;
    // `time_zone` is null when unset, and undefined on a server that doesn't support it.
    if (user?.time_zone !== null || page.zoneSentFor === user.id) return;
    page.zoneSentFor = user.id;
    const time_zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
    if (time_zone) client.user.update({ time_zone }, { signal }).catch(() => {});
  }

  async function saveUser(fields?: CurrentUserFields): Promise<void> {
    const { client, signal } = live;
    const user = await (fields
      ? client.user.update(fields, { signal })
      : client.user.replaceFeedKey({ signal }));
    if (user && !signal.aborted) update({ user });
  }

  return {
    get state() {
      return currentState();
    },
    get client() {
      return live.client;
    },
    get movies() {
      return live.movies;
    },
    get people() {
      return live.people;
    },
    update,
    saveUser,
    refresh: live.refresh,
    submitCode: visitor.submitCode,
    logOut: visitor.logOut,

    subscribe(listener, signal) {
      const unsubscribe = live.subscribe((event) => {
        listener(event);
        if (event === "login") fillTimeZone();
      });
      const stopWatchingPage = onChange(site, (topic, source) => {
        if (topic === "page" && source !== live) listener();
      });
      signal.addEventListener("abort", unsubscribe);
      signal.addEventListener("abort", stopWatchingPage);
    },

    wantDetails(region, signal, preview) {
      const wanted = { region, preview };
      live.wantedDetails = wanted;
      signal.addEventListener("abort", () => {
        if (live.wantedDetails === wanted) live.wantedDetails = undefined;
      });
    },

    setLanguage(locale) {
      live.language = locale;
    },

    async saveRegion(region) {
      if (live.state.user) return saveUser({ region });
      saveGuestRegion(region);
      update({ guestRegion: region });
    },

    async adoptRegion(shown) {
      if (shown && isRegion(shown) && live.state.user?.region === null)
        await saveUser({ region: shown });
    },

    logIn(intent = {}, locale = live.language, region = page.values.guestRegion) {
      update({ intent });
      return visitor.logIn({ intent, language: locale, movieId: intent.follow, region });
    },
  };
}
