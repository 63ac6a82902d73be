import { createContext } from "preact";
import type { Account } from "../account/store.js";
import type { Language } from "./language.js";

/** What a widget's components know of their element and its options. */
export interface WidgetEnvironment {
  host: HTMLElement;
  root: ShadowRoot;
  site: string;
  /** A valid tag. */
  locale?: string;
  language: Language;
  region?: string;
  posters?: boolean;
  /** The page's replacements. */
  texts?: Record<string, unknown>;
  account: Account;
  /** Aborts when the widget is unmounted. */
  signal: AbortSignal;
  /** Dispatches `movielist:NAME` from the host. */
  emit(name: string, detail: unknown): void;
}

export const WidgetContext = /* @__PURE__ */ createContext<WidgetEnvironment | null>(null);
