import type { InterestList } from "../../sdk/interests.js";
import { failureOf } from "./failure.js";

/** A user's list, kept right while several calls are under way. */
export interface Followed<T> {
  /** Newest first. A new array after each change. */
  items: T[];
  load(): Promise<unknown>;
  /** Gives the new item, or nothing if it was there already. */
  add(target: string | object): Promise<T | undefined>;
  /** Hides the item at once, and shows it again if the call fails. */
  remove(id: number): Promise<void>;
}

/** `notify` is told "change" once the server has confirmed one. */
export function followedList<T extends { id: number }>(
  calls: InterestList<T, object>,
  notify: (event?: "change") => void,
): Followed<T> {
  let known: T[] = [];
  let callsOpen = 0;
  let callsStarted = 0;
  let removalsDone: Promise<unknown> | undefined;
  // Ids are never reused, so a late answer can't bring one of these back.
  const removed = new Set<number>();

  function show(event?: "change"): void {
    list.items = known.filter(({ id }) => !removed.has(id)).sort((a, b) => b.id - a.id);
    notify(event);
  }

  /** An answer is the whole truth only if no other call ran beside it. */
  async function take(call: Promise<T[]>): Promise<T[]> {
    const wasAlone = !callsOpen++;
    const turn = ++callsStarted;
    const answer = await call.finally(() => callsOpen--);
    if (wasAlone && turn === callsStarted) {
      known = [];
      removed.clear();
    }
    known = [...new Map([...known, ...answer].map((item) => [item.id, item])).values()];
    return answer;
  }

  const list: Followed<T> = {
    items: [],
    load: () => take(calls.list()).then(() => show()),
    async add(target) {
      const before = new Set(known.map(({ id }) => id));
      const send = async () =>
        (await take(calls.add(target))).filter(({ id }) => !before.has(id)).pop();
      const overtaken = callsOpen > 0 && removalsDone;
      // "There already" may mean that this add overtook the removal of the same movie.
      const added = (await send()) ?? (overtaken ? await overtaken.then(send) : undefined);
      show(added && "change");
      return added;
    },
    async remove(id) {
      removed.add(id);
      show();
      const removal = take(calls.remove(id));
      removalsDone = Promise.allSettled([removalsDone, removal]);
      await removal.catch((error: unknown) => {
        if (failureOf(error)?.status === 404) return;
        removed.delete(id);
        show();
        throw error;
      });
      show("change");
    },
  };
  return list;
}
