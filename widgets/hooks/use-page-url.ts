import { useWidget } from "./use-widget.js";

/** Returns a function that builds the URL of a page on the server, in the widget's language. */
export function usePageUrl(): (path: string) => string {
  const { site, locale, language } = useWidget();
  return (path) => `${site}/${path}${language.translations?.messages ? `?language=${locale}` : ""}`;
}
