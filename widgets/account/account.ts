import { bridgeReleasedWidgets } from "./bridge.js";
import { type Account, createAccount } from "./store.js";

/** Each widget is a bundle of its own, so they meet on the document. `site` must be normalized. */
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
