import { createContext } from "preact";
import type { Account } from "../account/store.js";
import type { Language } from "./language.js";

/** The element, options and shared state that a widget's components can access. */
export interface WidgetEnvironment {
  host: HTMLElement;
  root: ShadowRoot;
  site: string;
  /** A valid BCP 47 language tag. */
  locale?: string;
  language: Language;
  region?: string;
  posters?: boolean;
  /** The page's overrides of the widget's texts. */
  texts?: Record<string, unknown>;
  account: Account;
  /** Aborts when the widget is unmounted. */
  signal: AbortSignal;
  /** Dispatches `movielist:NAME` from the host. */
  emit(name: string, detail: unknown): void;
}

export const WidgetContext = /* @__PURE__ */ createContext<WidgetEnvironment | null>(null);
