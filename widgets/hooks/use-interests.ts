import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { normalizeLocale } from "../../protocol/language/language-tag.js";
import { type Interest, MovieListError, type MovieTarget } from "../../sdk/index.js";
import { getSharedAccount } from "../account/account.js";
import { NO_ACCOUNT } from "../account/state.js";
import type { Account } from "../account/store.js";
import { requireSiteUrl } from "../element/site.js";
import { useStateOf } from "./use-account.js";
import { useLoadedAccount } from "./use-session.js";

export interface Interests {
  /** Whether the visitor is logged in. Undefined until the server has responded. */
  isLoggedIn: boolean | undefined;
  /** The movies that the visitor follows, newest first. */
  interests: Interest[];
  /** The error, if the list could not be loaded. */
  error: MovieListError | undefined;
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
  logIn(): Promise<void>;
  logOut(): Promise<void>;
}

/** Returns the visitor's login state and followed movies, shared with the widgets on the page. */
export function useInterests({ site }: { site: string }): Interests {
  const [error, setError] = useState<MovieListError>();
  const actions = useMemo(() => {
    const getAccount = (): Account => getSharedAccount(requireSiteUrl(site));
    return {
      // Server-side rendering has no account, so it renders the loading state.
      account: typeof document === "undefined" ? undefined : getAccount(),
      add: (movie: string | MovieTarget) => getAccount().movies.add(movie),
      remove: (interest: Interest | number) =>
        getAccount().movies.remove(typeof interest === "object" ? interest.id : interest),
      logIn: () => getAccount().logIn(),
      logOut: () => getAccount().logOut(),
    };
  }, [site]);
  const { account, ...calls } = actions;
  useLayoutEffect(() => {
    const locale = normalizeLocale(document.documentElement.lang);
    if (locale) account?.setLanguage(locale);
  }, [account]);
  const { isLoggedIn, interests } = useStateOf(account) ?? NO_ACCOUNT;
  useLoadedAccount(account, (refresh) =>
    refresh().catch((thrown: unknown) => thrown instanceof MovieListError && setError(thrown)),
  );
  return { isLoggedIn, interests, error: isLoggedIn === undefined ? error : undefined, ...calls };
}
