import { type CallOptions, MovieListError } from "../../sdk/index.js";

/** The changes to a user's list, which stays right while several calls are under way. */
export interface Followed<T, Target> {
  load(): Promise<void>;
  /** Takes the list from another call's answer, if that has it, and gives the items without showing them. */
  take(call: Promise<T[] | undefined>): Promise<T[]>;
  /** Gives the new item, or nothing if it was there already. */
  add(target: string | Target): Promise<T | undefined>;
  /** Hides the item at once, and shows it again if the call fails. */
  remove(id: number): Promise<void>;
}

interface Calls<T, Target> {
  list(options: CallOptions): Promise<T[]>;
  add(target: string | Target, options: CallOptions): Promise<T[]>;
  remove(id: number, options: CallOptions): Promise<T[]>;
}

/** `onItems` gets them newest first, and "change" once the server has confirmed one. */
export function followedList<T extends { id: number }, Target>(
  calls: () => Calls<T, Target>,
  signal: AbortSignal,
  onItems: (items: T[], event?: "change") => void,
): Followed<T, Target> {
  let known: T[] = [];
  let callsInFlight = 0;
  let callsStarted = 0;
  let removalsDone: Promise<unknown> | undefined;
  // Ids are never reused, so a late answer can't bring one of these back.
  const removed = new Set<number>();
  const items = (): T[] => known.filter(({ id }) => !removed.has(id)).sort((a, b) => b.id - a.id);

  /** An answer is the whole truth only if no other call ran beside it. */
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
      // "There already" may mean that this add overtook the removal of the same movie.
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
