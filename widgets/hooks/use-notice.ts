import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { isObject } from "../../protocol/util/json.js";
import { MovieListError } from "../../sdk/index.js";
import { useTexts } from "./use-texts.js";

/** Worded when it is shown, since an answer can come before the language's messages. */
export type Text = () => string;

/** A button beside a message. */
export interface Action {
  label: () => ComponentChildren;
  onClick(): unknown;
}

interface Message {
  text: Text;
  actions?: Action[];
}

/** What a part of a widget has to report. Its functions may be kept from an earlier render. */
export interface Notice {
  status?: Message;
  error?: Message;
  showStatus(text: Text, actions?: Action[]): void;
  showError(text: Text, actions?: Action[]): void;
  clear(): void;
  /** Runs `task`. If a request in it fails, the error says why and offers to run it again. */
  run(task: () => Promise<unknown>): Promise<void>;
}

export const isOverLimit = ({ errors }: MovieListError): boolean =>
  errors[0]?.field === "interests";

/** The server's own message is English, so a failure is worded from its codes. */
function causeOf(error: MovieListError) {
  const { kind, status } = error;
  if (kind === "invalid") return isOverLimit(error) ? "causeTooMany" : "causeRefused";
  if (kind === "forbidden") return "causeForbidden";
  if (kind === "not_found") return "causeGone";
  if (kind === "rate_limited") return "causeTooOften";
  return status === 503 ? "causeAway" : "causeServer";
}

export function useNotice(): Notice {
  const t = useTexts();
  const [status, setStatus] = useState<Message>();
  const [error, setError] = useState<Message>();

  const showStatus = (text: Text, actions?: Action[]) => setStatus({ text, actions });

  function showError(text: Text, actions?: Action[]): void {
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
      const { status, kind } = thrown;
      // The widget shows the login instead.
      if (kind === "unauthenticated") return clear();
      const retry = { label: () => t("retry"), onClick: () => run(task) };
      const text = () => (status ? t("failed", { cause: t(causeOf(thrown)) }) : t("noAnswer"));
      showError(text, kind === "invalid" ? [] : [retry]);
    }
  }

  return { status, error, showStatus, showError, clear, run };
}
