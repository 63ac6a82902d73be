import { failureOf } from "../account/failure.js";
import { html } from "./html.js";
import type { Notice } from "./notice.js";
import type { Shell, View } from "./shell.js";
import { typing } from "./typing.js";

/** Keeps the account up to date, and gives the view of a login that runs in its own window. */
export function followSession({ account, site, signal, say }: Shell, notice: Notice): View {
  const takeCode = (code: string) =>
    account.takeCode(code).catch((error: unknown) => {
      if (failureOf(error)) notice.showError(say("loginFailed"));
    });

  window.addEventListener(
    "message",
    ({ origin, data }) => {
      if (origin === new URL(site).origin && data?.movielist_code) takeCode(data.movielist_code);
    },
    { signal },
  );
  // A page from the back/forward cache has missed what was followed meanwhile.
  window.addEventListener(
    "pageshow",
    (event) => event.persisted && notice.attempt(account.refresh),
    { signal },
  );
  if (!account.isLoggedIn) notice.attempt(account.refresh);

  function onInput({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const [code] = /\w{48}/.exec(currentTarget.value) ?? [];
    if (code) takeCode(code);
  }

  // The window may have been blocked, or cut off from us by the page's opener policy.
  return () =>
    account.popupLogin &&
    html`<p><a part="link" href=${account.popupLogin.address} target="_blank" rel="opener">${say("openLogin")}</a></p>
      <label><span>${say("pasteCode")}</span><input part="input" onInput=${onInput} ...${typing(() => {})} /></label>`;
}
