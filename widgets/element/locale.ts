import { normalizeLocale } from "../../protocol/language/language-tag.js";
import type { Options } from "./widget.js";

/** Returns the nearest `lang` attribute, looking through any enclosing shadow roots. */
function nearestLang(element: Element): string | undefined {
  const root = element.getRootNode();
  const lang = element.closest("[lang]")?.getAttribute("lang");
  return lang ?? (root instanceof ShadowRoot ? nearestLang(root.host) : undefined);
}

/** Returns a widget's language tag, or undefined if neither it nor its page has a valid one. */
export const localeOf = (host: Element, { locale }: Options): string | undefined =>
  normalizeLocale(locale || nearestLang(host) || "");
