import { type ComponentType, render } from "preact";
import { getAccount } from "../account/account.js";
import { applyStyles } from "./apply-styles.js";
import baseStyles from "./base.css";
import { WidgetContext } from "./context.js";
import { getLanguage } from "./language.js";
import { localeOf } from "./locale.js";
import type { Options } from "./widget.js";

/** The Preact side of a widget. */
interface View {
  styles: string;
  Component: ComponentType<Options>;
}

/**
 * Renders a widget in the shadow root of `host`, and returns the function that unmounts it.
 * `options.site` must be normalized, because it is the key by which widgets share an account.
 */
export function renderWidget(
  { styles, Component }: View,
  host: HTMLElement,
  options: Options,
): () => void {
  const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
  const locale = localeOf(host, options);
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
    const { isLoggedIn, user, interests } = account.state;
    // Events carry the whole list, so a change to a preview is left to the "login" event.
    if (event && isLoggedIn !== undefined) emit(event, { login: user?.login, interests });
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
