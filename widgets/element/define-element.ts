import { normalizeSite } from "../../protocol/api/site.js";
import { isObject } from "../../protocol/util/json.js";
import { defineProperties, readProperties, upgradeProperties } from "./properties.js";
import type { Options, Widget } from "./widget.js";

function readOptions(element: HTMLElement, attributes: string[], defaultSite: string): Options {
  const { texts, ...options } = readProperties(element, attributes);
  if (!texts) console.warn(`MovieList: the texts of <${element.localName}> are not JSON`);
  const site = normalizeSite(element.getAttribute("site") || defaultSite);
  if (!site)
    throw new Error(`MovieList: the site of <${element.localName}> is not an http(s) address`);
  return { ...options, site, texts: isObject(texts) ? texts : undefined };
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
      this.#stop = widget.start(this, readOptions(this, attributes, siteFromScript));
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
