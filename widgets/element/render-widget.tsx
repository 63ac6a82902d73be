import { type ComponentType, render } from "preact";
import { normalizeLocale } from "../../protocol/language/language-tag.js";
import { getAccount } from "../account/account.js";
import { applyStyles } from "./apply-styles.js";
import baseStyles from "./base.css";
import { WidgetContext } from "./context.js";
import { getLanguage, nearestLang } from "./language.js";
import type { SharedTexts } from "./texts.js";

export interface WidgetOptions<Texts> {
  /** The base URL of the MovieList server. */
  site: string;
  /**
   * The language of the widget's texts, dates and film titles.
   * @default the nearest `lang` attribute
   */
  locale?: string;
  /**
   * The country whose release dates are shown.
   * @default the visitor's country, or else the server's first country
   */
  region?: string;
  /** Overrides any of the widget's texts, by name. */
  texts?: Partial<Texts & SharedTexts>;
}

/** The combined options of all widgets. */
export interface Options {
  site: string;
  locale?: string;
  texts?: Record<string, unknown>;
  format?: string;
  region?: string;
  posters?: boolean;
  movie?: string;
  movieId?: number | string;
}

export interface Widget {
  tag: string;
  /** The element's attributes, other than those that all widgets share. */
  attributes: string[];
  styles: string;
  Component: ComponentType<Options>;
}

/**
 * Renders a widget in the shadow root of `host`, and returns the function that unmounts it.
 * `options.site` must be normalized, because it is the key by which widgets share an account.
 */
export function renderWidget(
  { styles, Component }: Widget,
  host: HTMLElement,
  options: Options,
): () => void {
  const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
  const locale = normalizeLocale(options.locale || nearestLang(host) || "");
  const language = getLanguage(options.site, locale);
  const account = getAccount(options.site);
  account.setLanguage(locale);
  const lifetime = new AbortController();
  const { signal } = lifetime;

  applyStyles(host, root, baseStyles + styles, signal);

  function emit(name: string, detail: unknown): void {
    host.dispatchEvent(
      new CustomEvent(`movielist:${name}`, { detail, bubbles: true, composed: true }),
    );
  }
  account.subscribe((event) => {
    const { user, interests } = account.state;
    if (event) emit(event, { login: user?.login, interests });
  }, signal);

  // Render (invisibly) before the translations arrive, so that the data loads concurrently.
  function renderRoot(): void {
    if (signal.aborted) return;
    const { translations } = language;
    render(
      <WidgetContext.Provider
        value={{ ...options, host, root, locale, language, account, signal, emit }}
      >
        <div
          part="root"
          lang={translations?.language}
          dir={translations?.dir}
          class={translations ? undefined : "wordless"}
        >
          <Component {...options} />
        </div>
      </WidgetContext.Provider>,
      root,
    );
  }

  renderRoot();
  if (!language.translations) language.loading?.then(renderRoot);
  return () => {
    lifetime.abort();
    render(null, root);
  };
}
