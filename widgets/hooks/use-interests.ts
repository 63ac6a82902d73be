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
  /** Undefined until the server has said. */
  isLoggedIn: boolean | undefined;
  /** Newest first. */
  interests: Interest[];
  /** Why the list could not be loaded, if it could not. */
  error: MovieListError | undefined;
  /** Gives the new interest, or nothing if it was there already. It rejects with a `MovieListError`. */
  add(movie: string | MovieTarget): Promise<Interest | undefined>;
  /** Takes an interest or its id. It leaves the list at once, and comes back if the call fails. */
  remove(interest: Interest | number): Promise<void>;
  logIn(): Promise<void>;
  logOut(): Promise<void>;
}

/** The visitor's login and movies, shared with the widgets on the page. */
export function useInterests({ site }: { site: string }): Interests {
  const [error, setError] = useState<MovieListError>();
  const actions = useMemo(() => {
    const getAccount = (): Account => getSharedAccount(requireSiteUrl(site));
    return {
      // A server renders the state of not knowing yet.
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
