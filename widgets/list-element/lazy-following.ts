// Loads the code for following when it is needed, and holds a press until that code is ready.

import { keyStorageName, onChange } from "../../protocol/api/page-signals.js";
import { readStored } from "../../protocol/util/browser-storage.js";
import { unlessDoubleClick } from "../components/double-click.js";
import type { Control, DrawnList, ListFollowing, LoadFollowing } from "./contract.js";

/** How long a press waits for the code, before it leads to the list's page instead. */
const MAX_WAIT_MS = 8000;

/** Whether the visitor has a key for this server, or has just come back from its login page. */
const mayBeLoggedIn = (site: string): boolean =>
  location.search.includes("movielist_code=") ||
  !!(
    readStored("localStorage", keyStorageName(site)) ??
    readStored("sessionStorage", keyStorageName(site)) ??
    readStored("sessionStorage", `login ${site}`)
  );

/** Returns the function that connects each new drawing's buttons. */
export function lazyFollowing(
  list: DrawnList,
  loadFollowing: LoadFollowing,
  signal: AbortSignal,
): (controls: Control[], pageUrl: string) => void {
  const { site } = list.options;
  let controls: Control[] = [];
  let following: ListFollowing | undefined;

  /** A failed load is not an error here: a press tries again, and has a page to fall back on. */
  async function load(): Promise<void> {
    const code = await loadFollowing(site).catch(() => undefined);
    if (!signal.aborted) following ??= code?.startFollowing(list, controls);
  }

  async function press(index: number, pageUrl: string): Promise<void> {
    const button = controls[index]?.button;
    // Await nothing once the code is here, since WebKit allows a popup only synchronously in a click.
    if (!following) {
      // The button is waiting already.
      if (button?.ariaBusy) return;
      button?.setAttribute("aria-busy", "true");
      await Promise.race([load(), new Promise((resolve) => setTimeout(resolve, MAX_WAIT_MS))]);
      button?.removeAttribute("aria-busy");
    }
    const control = controls[index];
    if (signal.aborted || !control) return;
    if (following) following.press(control);
    // The server's pages can't be shown in a frame.
    else window.open(pageUrl, window.top === window ? "_self" : "_blank");
  }

  function loadIfLoggedIn(): void {
    if (!following && controls[0] && mayBeLoggedIn(site)) load();
  }

  // The visitor may log in through another widget or in another tab.
  signal.addEventListener("abort", onChange(site, loadIfLoggedIn));
  window.addEventListener("storage", loadIfLoggedIn, { signal });
  signal.addEventListener("abort", () => following?.stop());

  return (drawn, pageUrl) => {
    controls = drawn;
    // Not `entries()`, which Prototype.js replaces with something else.
    controls.forEach(({ button }, index) => {
      button.onclick = unlessDoubleClick(() => press(index, pageUrl));
      button.onpointerenter = button.onfocus = () => following || load();
    });
    following?.show(controls);
    loadIfLoggedIn();
  };
}
