// What separate bundles on one page share, besides the visitor: one DOM event that says that
// something has changed. It carries no data, so each bundle reloads what it shows. Later releases
// must keep the event's name and these topics.

export type Topic = "interests" | "person_interests" | "user" | "page";

const eventName = (site: string): string => `movielist.changed.1 ${site}`;

/** `source` identifies the cause, so that whoever caused the change can ignore its signal. */
export function announceChange(site: string, topic: Topic, source: object = {}): void {
  document.dispatchEvent(new window.CustomEvent(eventName(site), { detail: { topic, source } }));
}

/** Calls `listener` after each change. Returns a function that stops listening. */
export function onChange(
  site: string,
  listener: (topic: Topic, source: object) => void,
): () => void {
  const handle = (event: Event): void => {
    const { topic, source } = (event as CustomEvent).detail;
    listener(topic, source);
  };
  document.addEventListener(eventName(site), handle);
  return () => document.removeEventListener(eventName(site), handle);
}

/** The property of an interest store through which the widgets reach all of its state. */
export const LIVE_ACCOUNT = Symbol.for("movielist.live-account");

/** The name under which the visitor's API key is kept in the browser's storage. */
export const keyStorageName = (site: string): string => `key ${site}`;

/** The property of `document` that holds the page's visitor for a server. */
export const visitorSlot = (site: string): symbol => Symbol.for(`movielist.visitor.1 ${site}`);

/** The visitor's method through which the stubs make a page forget its login between tests. */
export const RESET_VISITOR = Symbol.for("movielist.reset-visitor");
