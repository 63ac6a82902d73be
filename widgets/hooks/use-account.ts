import { useState } from "preact/hooks";
import type { AccountState } from "../account/state.js";
import type { Account } from "../account/store.js";
import { useAbortableEffect } from "./use-abortable-effect.js";
import { useWidget } from "./use-widget.js";

/** Returns the account's state, and re-renders the component whenever it changes. */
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

/** Returns the current state of the widget's account, and re-renders when it changes. */
export function useAccountState(): AccountState {
  const { account } = useWidget();
  return useStateOf(account) ?? account.state;
}
