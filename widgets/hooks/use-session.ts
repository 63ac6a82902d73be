import { useLayoutEffect } from "preact/hooks";
import type { Account } from "../account/store.js";
import { useAbortableEffect } from "./use-abortable-effect.js";
import { useAccountState, useStateOf } from "./use-account.js";
import type { Notice } from "./use-notice.js";
import { useTexts } from "./use-texts.js";
import { useWidget } from "./use-widget.js";

/** Loads the account whenever its login state is unknown. `attempt` must handle failures. */
export function useLoadedAccount(
  account: Account | undefined,
  attempt: (refresh: () => Promise<void>) => unknown,
): void {
  const isUnknown = useStateOf(account)?.isLoggedIn === undefined;
  useAbortableEffect(
    (signal) => {
      if (!account) return;
      if (isUnknown) attempt(account.refresh);
      // A page restored from the back/forward cache has missed any changes made in the meantime.
      window.addEventListener(
        "pageshow",
        ({ persisted }) => persisted && attempt(account.refresh),
        { signal },
      );
    },
    [account, isUnknown],
  );
}

/** Keeps the account up to date, and reports a failed login. Call this once in each widget. */
export function useSession(notice: Notice): void {
  const { isLoggedIn, hasLoginFailed } = useAccountState();
  const t = useTexts();
  useLoadedAccount(useWidget().account, notice.run);
  useLayoutEffect(() => {
    if (isLoggedIn === undefined) return;
    notice.clear();
    if (hasLoginFailed && !isLoggedIn) notice.showError(() => t("loginFailed"));
  }, [hasLoginFailed, isLoggedIn]);
}
