import { MovieListError } from "../error.js";
import type { InterestList } from "../interests.js";

/** A user's list of movies or people, which stays consistent during concurrent calls. */
export interface Followed<T, Target> {
  load(): Promise<void>;
  /** Reloads the list after a change that was made elsewhere, and reports "change" if it differs. */
  sync(): Promise<void>;
  /** Merges the list from another call's response, if it has one. Returns the items without notifying. */
  take(call: Promise<T[] | undefined>): Promise<T[]>;
  /** Returns the new item, or undefined if it was already in the list. */
  add(target: string | Target): Promise<T | undefined>;
  /** Removes the item optimistically, and restores it if the call fails. */
  remove(id: number): Promise<void>;
}

/** Returns the API calls for the list. `onResponse` sees the responses to them. */
type Calls<T, Target> = (onResponse?: (response: Response) => void) => InterestList<T, Target>;

/** `onItems` receives the items newest first, and "change" once the server has confirmed a change. */
export function followedList<T extends { id: number }, Target>(
  calls: Calls<T, Target>,
  signal: AbortSignal,
  onItems: (items: T[], event?: "change") => void,
): Followed<T, Target> {
  let known: T[] = [];
  const inFlight = new Set<Promise<unknown>>();
  let callsStarted = 0;
  let removalsDone: Promise<unknown> | undefined;
  let syncing: Promise<void> | undefined;
  let isStale = false;
  // Ids are never reused, so filtering by this set stops a late response from restoring an item.
  const removed = new Set<number>();
  const items = (): T[] => known.filter(({ id }) => !removed.has(id)).sort((a, b) => b.id - a.id);
  const ids = (): string =>
    items()
      .map(({ id }) => id)
      .join();

  /** A response replaces the list only if no other call overlapped it. Otherwise it is merged in. */
  async function merge(call: Promise<T[] | undefined>): Promise<T[]> {
    const wasAlone = inFlight.size === 0;
    const callNumber = ++callsStarted;
    inFlight.add(call);
    const response = await call.finally(() => inFlight.delete(call));
    if (!response) return [];
    if (wasAlone && callNumber === callsStarted) {
      known = [];
      removed.clear();
    }
    known = [...new Map([...known, ...response].map((item) => [item.id, item])).values()];
    return response;
  }

  /** Only a call that runs alone can show that an item is gone, so this repeats until one has. */
  async function reloadWhileStale(): Promise<void> {
    while (isStale) {
      while (inFlight.size > 0) await Promise.allSettled(inFlight);
      isStale = false;
      const [before, callNumber] = [ids(), callsStarted + 1];
      await merge(calls().list({ signal }));
      isStale ||= callNumber !== callsStarted;
      if (ids() !== before) onItems(items(), "change");
    }
  }

  /** The list may hold films from an import or another tab, so the response says which one is new. */
  async function sendAdd(target: string | Target): Promise<T | undefined> {
    const before = new Set(known.map(({ id }) => id));
    let response: Response | undefined;
    const list = await merge(
      calls((received) => {
        response = received;
      }).add(target, { signal }),
    );
    if (response?.status !== 201) return undefined;
    const id = /\/(\d+)\.json$/.exec(response.headers.get("Location") ?? "")?.[1];
    // Older servers don't name the new item.
    return list.filter((item) => (id ? item.id === Number(id) : !before.has(item.id))).pop();
  }

  return {
    take: (call) => merge(call).then(items),
    load: () => merge(calls().list({ signal })).then(() => onItems(items())),

    sync() {
      isStale = true;
      syncing ??= reloadWhileStale().finally(() => {
        syncing = undefined;
      });
      return syncing;
    },

    async add(target) {
      const before = ids();
      const earlierRemovals = inFlight.size > 0 && removalsDone;
      // "Already in the list" may mean that this add overtook the same item's removal, so retry
      // after it.
      const added =
        (await sendAdd(target)) ??
        (earlierRemovals ? await earlierRemovals.then(() => sendAdd(target)) : undefined);
      onItems(items(), added || ids() !== before ? "change" : undefined);
      return added;
    },

    async remove(id) {
      removed.add(id);
      onItems(items());
      const removal = merge(calls().remove(id, { signal }));
      removalsDone = Promise.allSettled([removalsDone, removal]);
      await removal.catch((error: unknown) => {
        if (error instanceof MovieListError && error.kind === "not_found") return;
        removed.delete(id);
        onItems(items());
        throw error;
      });
      onItems(items(), "change");
    },
  };
}
