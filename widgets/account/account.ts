import { createVisitor } from "../../sdk/index.js";
import { bridgeOlderWidgets } from "./bridge.js";
import { readGuestRegion } from "./guest-region.js";
import { readGuestEmail } from "./guest-requests.js";
import type { Page } from "./page.js";
import type { Account } from "./store.js";
import { createAccount, liveAccountFor } from "./store.js";

const accounts = new Map<string, Account>();

/** Returns this bundle's account for a server. `site` must be normalized. */
export function getAccount(site: string): Account {
  const known = accounts.get(site);
  if (known) return known;
  const slot = Symbol.for(`movielist.page.1 ${site}`);
  const isFirstBundle = !(slot in document);
  if (isFirstBundle) {
    const values = {
      intent: createVisitor({ site }).intent,
      guestRegion: readGuestRegion(),
      guestEmail: readGuestEmail(site),
    };
    Reflect.set(document, slot, { values } satisfies Page);
  }
  const page: Page = Reflect.get(document, slot);
  const account = createAccount(site, page);
  accounts.set(site, account);
  if (isFirstBundle) bridgeOlderWidgets(site, account, page);
  liveAccountFor(site).start = page.start;
  return account;
}
