import { type CallOptions, MovieListError } from "../../sdk/index.js";

/**
 * Operations on a user's list of movies or people, which stays consistent during concurrent calls.
 */
export interface Followed<T, Target> {
  load(): Promise<void>;
  /**
   * Merges the list from another call's response, if it has one. Returns the items without
   * notifying.
   */
  take(call: Promise<T[] | undefined>): Promise<T[]>;
  /** Returns the new item, or undefined if it was already in the list. */
  add(target: string | Target): Promise<T | undefined>;
  /** Removes the item optimistically, and restores it if the call fails. */
  remove(id: number): Promise<void>;
}

interface Calls<T, Target> {
  list(options: CallOptions): Promise<T[]>;
  add(target: string | Target, options: CallOptions): Promise<T[]>;
  remove(id: number, options: CallOptions): Promise<T[]>;
}

/**
 * `onItems` receives the items newest first, and "change" once the server has confirmed a change.
 */
export function followedList<T extends { id: number }, Target>(
  calls: () => Calls<T, Target>,
  signal: AbortSignal,
  onItems: (items: T[], event?: "change") => void,
): Followed<T, Target> {
  let known: T[] = [];
  let callsInFlight = 0;
  let callsStarted = 0;
  let removalsDone: Promise<unknown> | undefined;
  // Ids are never reused, so filtering by this set stops a late response from restoring an item.
  const removed = new Set<number>();
  const items = (): T[] => known.filter(({ id }) => !removed.has(id)).sort((a, b) => b.id - a.id);

  /**
   * A response replaces the list only if no other call overlapped it. Otherwise it is merged in.
   */
  async function merge(call: Promise<T[] | undefined>): Promise<T[]> {
    const wasAlone = !callsInFlight++;
    const callNumber = ++callsStarted;
    const response = await call.finally(() => callsInFlight--);
    if (!response) return [];
    if (wasAlone && callNumber === callsStarted) {
      known = [];
      removed.clear();
    }
    known = [...new Map([...known, ...response].map((item) => [item.id, item])).values()];
    return response;
  }

  return {
    take: (call) => merge(call).then(items),
    load: () => merge(calls().list({ signal })).then(() => onItems(items())),

    async add(target) {
      const before = new Set(known.map(({ id }) => id));
      const send = async () =>
        (await merge(calls().add(target, { signal }))).filter(({ id }) => !before.has(id)).pop();
      const earlierRemovals = callsInFlight > 0 && removalsDone;
      // "Already in the list" may mean that this add overtook the same item's removal, so retry
      // after it.
      const added =
        (await send()) ?? (earlierRemovals ? await earlierRemovals.then(send) : undefined);
      onItems(items(), added && "change");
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
