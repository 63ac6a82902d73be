import type { Topic } from "../../protocol/api/page-signals.js";
import { announceChange, visitorSlot } from "../../protocol/api/page-signals.js";
import { createClient } from "../client.js";
import { siteUrl } from "../site.js";
import { newVisitor } from "./page-visitor.js";
import type { Visitor } from "./types.js";

/** Marks a visitor whose `fetch` announces changes. One that release 1.2 created lacks it. */
const ANNOUNCES_CHANGES = Symbol.for("movielist.announces-changes");

/**
 * Returns the page's visitor for a server. There is one per server, shared with the widgets. Where
 * there is no page, as in server-side rendering, it is always logged out and sends no key.
 * @example
 * const visitor = createVisitor({ site: "https://movies.example" });
 * await visitor.ready;
 * if (visitor.isLoggedIn) await visitor.client.interests.add("Ran");
 */
export function createVisitor(options: { site: string }): Visitor {
  const site = siteUrl(options?.site);
  if (typeof document === "undefined") return inertVisitor(site);
  // Each widget is a separate bundle, so the visitor is stored on the document. Bundles use only its
  // public interface, so it does not matter which release created it.
  const slot = visitorSlot(site);
  if (!(slot in document)) Reflect.set(document, slot, newVisitor(site));
  const visitor: Visitor = Reflect.get(document, slot);
  if (ANNOUNCES_CHANGES in visitor) return visitor;
  const fetch = announcingChanges(site, visitor.fetch);
  return Object.assign(visitor, {
    [ANNOUNCES_CHANGES]: true,
    fetch,
    client: createClient({ site, fetch }),
  });
}

function topicOf(path: string): Topic | undefined {
  if (path.startsWith("/user/interests")) return "interests";
  if (path.startsWith("/user/person_interests")) return "person_interests";
  return /^\/user(\/feed_key)?\.json/.test(path) ? "user" : undefined;
}

const announcingChanges =
  (site: string, send: Visitor["fetch"]): Visitor["fetch"] =>
  async (url, init) => {
    const response = await send(url, init);
    const isWrite = (init.method ?? "GET") !== "GET" && response.ok && url.startsWith(`${site}/`);
    const topic = isWrite && topicOf(url.slice(site.length));
    if (topic) announceChange(site, topic, init);
    return response;
  };

/** Holds no state, so a server's requests can share it without leaking anything between them. */
function inertVisitor(site: string): Visitor {
  const doNothing = async (): Promise<void> => {};
  return {
    client: createClient({ site }),
    fetch: (url, init) => fetch(url, init),
    ready: Promise.resolve(),
    isLoggedIn: false,
    intent: undefined,
    loginWindow: undefined,
    hasLoginFailed: false,
    logIn: doNothing,
    submitCode: doNothing,
    logOut: doNothing,
    refresh: async () => ({ user: null, interests: [] }),
    subscribe: () => () => {},
  };
}
