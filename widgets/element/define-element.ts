import { normalizeSite } from "../../protocol/api/site.js";
import { isObject } from "../../protocol/util/json.js";
import { defineProperties, isOn, parseTexts, upgradeProperties } from "./properties.js";
import { type Options, renderWidget, type Widget } from "./render-widget.js";

function readOptions(element: HTMLElement, defaultSite: string): Options {
  const read = (name: string) => element.getAttribute(name) || undefined;
  const texts = parseTexts(element.getAttribute("texts"));
  if (!texts) console.warn(`MovieList: the texts of <${element.localName}> are not JSON`);
  const site = normalizeSite(read("site") ?? defaultSite);
  if (!site)
    throw new Error(`MovieList: the site of <${element.localName}> is not an http(s) address`);
  return {
    site,
    locale: read("locale"),
    format: read("format"),
    movie: read("movie"),
    movieId: read("movie-id"),
    region: read("region"),
    posters: isOn(element.getAttribute("posters")),
    texts: isObject(texts) ? texts : undefined,
  };
}

/** Defines the widget's custom element, unless it is already defined. Does nothing on a server. */
export function defineElement(widget: Widget): void {
  if (typeof document === "undefined" || typeof customElements === "undefined") return;
  if (customElements.get(widget.tag)) return;
  const script = document.currentScript?.getAttribute("src") ?? "";
  const siteFromScript = /^(.*\/)widgets\/[^/]*$/.exec(script)?.[1] ?? "/";
  const attributes = ["site", "locale", "texts", "region", ...widget.attributes];

  class WidgetElement extends HTMLElement {
    static observedAttributes = attributes;
    #stop?: () => void;

    connectedCallback(): void {
      upgradeProperties(this, attributes);
      this.#stop?.();
      this.#stop = renderWidget(widget, this, readOptions(this, siteFromScript));
    }

    attributeChangedCallback(_name: string, old: unknown, value: unknown): void {
      if (this.#stop && this.isConnected && old !== value) this.connectedCallback();
    }

    disconnectedCallback(): void {
      this.#stop?.();
    }
  }
  defineProperties(WidgetElement.prototype, attributes);
  customElements.define(widget.tag, WidgetElement);
}
