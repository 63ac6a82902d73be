import { useState } from "preact/hooks";
import type { AccountState } from "../account/state.js";
import type { Account } from "../account/store.js";
import { useAbortableEffect } from "./use-abortable-effect.js";
import { useWidget } from "./use-widget.js";

/** The component renders again whenever the state changes. */
export function useStateOf(account: Account | undefined): AccountState | undefined {
  const [, setShown] = useState(account?.state);
  useAbortableEffect(
    (signal) => {
      const show = () => setShown(account?.state);
      account?.subscribe(show, signal);
      show();
    },
    [account],
  );
  return account?.state;
}

/** The visitor's account, as it stands. */
export function useAccountState(): AccountState {
  const { account } = useWidget();
  return useStateOf(account) ?? account.state;
}
