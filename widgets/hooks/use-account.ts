import { useState } from "preact/hooks";
import type { AccountState } from "../account/state.js";
import { useAbortableEffect } from "./use-abortable-effect.js";
import { useWidget } from "./use-widget.js";

/** Returns the current state of the widget's account, and re-renders when it changes. */
export function useAccountState(): AccountState {
  const { account } = useWidget();
  const [, setShown] = useState(account.state);
  useAbortableEffect(
    (signal) => {
      const show = () => setShown(account.state);
      account.subscribe(show, signal);
      show();
    },
    [account],
  );
  return account.state;
}
