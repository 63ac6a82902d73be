// Widgets of release 1.2 share one account object, which the first of them stores on the document.
// If ours comes first, they use ours. Otherwise this module keeps the two in step.

import type { Topic } from "../../protocol/api/page-signals.js";
import { announceChange, onChange } from "../../protocol/api/page-signals.js";
import { bridgeWidgetsBefore12 } from "./bridge-1-1.js";
import type { Page } from "./page.js";
import type { PageValues } from "./state.js";
import type { Account } from "./store.js";

function link(site: string, older: Account, page: Page): void {
  let isRelaying = false;
  let { user } = older.state;
  const olderValues = (): PageValues => {
    const { intent, guestRegion, guestEmail } = older.state;
    return { intent, guestRegion, guestEmail };
  };
  function relay(...update: Parameters<Account["update"]>): void {
    isRelaying = true;
    older.update(...update);
    isRelaying = false;
  }
  page.values = olderValues();

  older.subscribe((event) => {
    const previousUser = user;
    user = older.state.user;
    if (isRelaying) return;
    const values = olderValues();
    if (JSON.stringify(values) !== JSON.stringify(page.values)) {
      page.values = values;
      announceChange(site, "page", older);
    }
    if (previousUser && user && user !== previousUser) announceChange(site, "user", older);
    if (event !== "change") return;
    announceChange(site, "interests", older);
    if (user) announceChange(site, "person_interests", older);
  }, new AbortController().signal);

  async function follow(topic: Topic): Promise<void> {
    if (topic === "page") return relay(page.values);
    if (!older.state.isLoggedIn) return;
    if (topic === "user") return relay({ user: await older.client.user.find() });
    await (topic === "interests" ? older.movies : older.people).load();
    relay({}, "change");
  }
  onChange(site, (topic, source) => source === older || follow(topic).catch(() => {}));
}

/** Makes the widgets of earlier releases share the page's list, whichever script runs first. */
export function bridgeOlderWidgets(site: string, account: Account, page: Page): void {
  const slot = Symbol.for(`movielist.account.2 ${site}`);
  const older: Account | undefined = Reflect.get(document, slot);
  // An account of 1.2 has already bridged the widgets that are older still.
  if (older) {
    link(site, older, page);
  } else {
    Reflect.set(document, slot, account);
    page.start = bridgeWidgetsBefore12(site, account);
  }
}
