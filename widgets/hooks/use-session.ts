import { useLayoutEffect } from "preact/hooks";
import { useAbortableEffect } from "./use-abortable-effect.js";
import { useAccountState } from "./use-account.js";
import type { Notice } from "./use-notice.js";
import { useTexts } from "./use-texts.js";
import { useWidget } from "./use-widget.js";

/** Keeps the account up to date, and reports a failed login. Call this once in each widget. */
export function useSession(notice: Notice): void {
  const { isLoggedIn, hasLoginFailed } = useAccountState();
  const t = useTexts();
  const { account } = useWidget();
  const isUnknown = isLoggedIn === undefined;
  useAbortableEffect(
    (signal) => {
      const load = () => notice.run(account.refresh);
      if (isUnknown) load();
      // A page restored from the back/forward cache has missed any changes made in the meantime.
      window.addEventListener("pageshow", ({ persisted }) => persisted && load(), { signal });
    },
    [account, isUnknown],
  );
  useLayoutEffect(() => {
    if (isLoggedIn === undefined) return;
    notice.clear();
    if (hasLoginFailed && !isLoggedIn) notice.showError(() => t("loginFailed"));
  }, [hasLoginFailed, isLoggedIn]);
}
