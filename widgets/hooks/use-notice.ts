import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { isObject } from "../../protocol/json.js";
import { MovieListError } from "../../sdk/index.js";
import { useTexts } from "./use-texts.js";

/** A button beside a message. */
export interface Action {
  label: ComponentChildren;
  onClick(): unknown;
}

interface Message {
  text: string;
  actions?: Action[];
}

/** What a part of a widget has to report. Its functions may be kept from an earlier render. */
export interface Notice {
  status?: Message;
  error?: Message;
  showStatus(text: string, actions?: Action[]): void;
  showError(text: string, actions?: Action[]): void;
  clear(): void;
  /** Runs `task`. If a request in it fails, the error says why and offers to run it again. */
  run(task: () => Promise<unknown>): Promise<void>;
}

export function useNotice(): Notice {
  const t = useTexts();
  const [status, setStatus] = useState<Message>();
  const [error, setError] = useState<Message>();

  const showStatus = (text: string, actions?: Action[]) => setStatus({ text, actions });

  function showError(text: string, actions?: Action[]): void {
    setStatus(undefined);
    setError({ text, actions });
  }

  function clear(): void {
    setStatus(undefined);
    setError(undefined);
  }

  async function run(task: () => Promise<unknown>): Promise<void> {
    setError(undefined);
    try {
      await task();
    } catch (thrown) {
      if (isObject(thrown) && thrown.name === "AbortError") return;
      if (!(thrown instanceof MovieListError)) throw thrown;
      const { status, body, kind } = thrown;
      // The widget shows the login instead.
      if (kind === "unauthenticated") return clear();
      const cause = (isObject(body) && body.message) || `HTTP ${status}`;
      const retry = { label: t("retry"), onClick: () => run(task) };
      showError(t(status ? "failed" : "noAnswer", cause), kind === "invalid" ? [] : [retry]);
    }
  }

  return { status, error, showStatus, showError, clear, run };
}
