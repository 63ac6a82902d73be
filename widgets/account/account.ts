import { bridgeReleasedWidgets } from "./bridge.js";
import { type Account, createAccount } from "./store.js";

/**
 * Returns the page's account for a server. It is stored on the document, because each widget is a
 * separate bundle. `site` must be normalized.
 */
export function getSharedAccount(site: string): Account {
  const slot = Symbol.for(`movielist.account.2 ${site}`);
  if (!(slot in document))
    Reflect.set(
      document,
      slot,
      bridgeReleasedWidgets(site, (start) => createAccount(site, start)),
    );
  return Reflect.get(document, slot);
}
