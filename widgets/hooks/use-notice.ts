import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { isObject } from "../../protocol/util/json.js";
import { MovieListError } from "../../sdk/index.js";
import { useTexts } from "./use-texts.js";

/**
 * A text that is translated at render time, since a response can arrive before the translations.
 */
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

/**
 * The status and error messages of one part of a widget. Its functions are safe to call from an
 * earlier render's closure.
 */
export interface Notice {
  status?: Message;
  error?: Message;
  showStatus(text: Text, actions?: Action[]): void;
  showError(text: Text, actions?: Action[]): void;
  clear(): void;
  /** Runs `task`. If a request in it fails, shows the cause and offers a retry. */
  run(task: () => Promise<unknown>): Promise<void>;
}

export const isOverLimit = ({ errors }: MovieListError): boolean =>
  errors[0]?.field === "interests";

/** Returns the text name for an error's cause, since the server's own message is in English. */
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
      // No error is needed, because the widget shows its logged-out view.
      if (kind === "unauthenticated") return clear();
      // Only the site's owner can fix this, by changing the widget's `site`.
      if (isObject(thrown.cause) && thrown.cause.redirectedTo)
        console.error(`MovieList: ${thrown.message}`);
      const retry = { label: () => t("retry"), onClick: () => run(task) };
      const text = () => (status ? t("failed", { cause: t(causeOf(thrown)) }) : t("noAnswer"));
      showError(text, kind === "invalid" ? [] : [retry]);
    }
  }

  return { status, error, showStatus, showError, clear, run };
}
