import { isObject, parseJson } from "../../protocol/json.js";
import { normalizeSite } from "../../protocol/site.js";
import { renderWidget, type Widget } from "./render-widget.js";

/** Registers the widget's tag, unless another copy of the script has. */
export function defineElement(widget: Widget): void {
  if (customElements.get(widget.tag)) return;
  const script = document.currentScript?.getAttribute("src") ?? "";
  const home = /^(.*\/)widgets\/[^/]*$/.exec(script)?.[1] ?? "/";

  customElements.define(
    widget.tag,
    class extends HTMLElement {
      static observedAttributes = ["site", "locale", "texts", "region", ...widget.attributes];
      #stop?: () => void;

      get texts(): unknown {
        return parseJson(this.getAttribute("texts") || "{}");
      }

      /** Frameworks set a property where there is one. An equal object changes nothing. */
      set texts(value: unknown) {
        this.setAttribute("texts", typeof value === "string" ? value : JSON.stringify(value ?? {}));
      }

      connectedCallback(): void {
        const read = (name: string) => this.getAttribute(name) || undefined;
        const { texts: given } = this;
        // One that was set before the element was defined hides the accessors.
        if (Object.hasOwn(this, "texts")) {
          delete (this as { texts?: unknown }).texts;
          this.texts = given;
        }
        const { texts } = this;
        if (!texts) console.warn(`MovieList: the texts of <${widget.tag}> are not JSON`);
        this.#stop?.();
        const site = normalizeSite(read("site") ?? home);
        if (!site)
          throw new Error(`MovieList: the site of <${widget.tag}> is not an http(s) address`);
        this.#stop = renderWidget(widget, this, {
          site,
          locale: read("locale"),
          format: read("format"),
          movie: read("movie"),
          movieId: read("movie-id"),
          region: read("region"),
          posters: this.hasAttribute("posters") && read("posters") !== "false",
          texts: isObject(texts) ? texts : undefined,
        });
      }

      attributeChangedCallback(_name: string, old: unknown, value: unknown): void {
        if (this.#stop && this.isConnected && old !== value) this.connectedCallback();
      }

      disconnectedCallback(): void {
        this.#stop?.();
      }
    },
  );
}
