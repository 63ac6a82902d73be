import { useWidget } from "./use-widget.js";

/** Gives the address of one of the server's pages. From a translated widget, it opens in that language. */
export function usePageUrl(): (path: string) => string {
  const { site, locale, language } = useWidget();
  return (path) => `${site}/${path}${language.translations?.messages ? `?language=${locale}` : ""}`;
}
