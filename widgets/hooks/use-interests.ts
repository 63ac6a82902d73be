import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { createInterestStore, type InterestSnapshot, type InterestStore } from "../../sdk/index.js";
import { getAccount } from "../account/account.js";
import { requireSiteUrl } from "../element/site.js";

export interface Interests
  extends InterestSnapshot,
    Pick<InterestStore, "add" | "remove" | "logIn" | "logOut"> {}

const LOADING: InterestSnapshot = { isLoggedIn: undefined, interests: [], error: undefined };

/** Returns the visitor's login state and followed movies, shared with the widgets on the page. */
export function useInterests({ site }: { site: string }): Interests {
  const store = useMemo(() => createInterestStore({ site: requireSiteUrl(site) }), [site]);
  const [snapshot, setSnapshot] = useState(LOADING);
  useLayoutEffect(() => {
    const lifetime = new AbortController();
    // The account connects the store to widgets of earlier releases, and saves a missing time zone.
    getAccount(requireSiteUrl(site)).subscribe(() => {}, lifetime.signal);
    const show = () => setSnapshot(store.getSnapshot());
    lifetime.signal.addEventListener("abort", store.subscribe(show));
    show();
    return () => lifetime.abort();
  }, [store]);
  const { add, remove, logIn, logOut } = store;
  return { ...snapshot, add, remove, logIn, logOut };
}
