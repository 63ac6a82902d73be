import { useRegion } from "./use-region.js";
import { useWidget } from "./use-widget.js";

/**
 * Returns a function that builds the URL of a page on the server, in the widget's language. A film's
 * page also shows the widget's country.
 */
export function usePageUrl(): (path: string) => string {
  const { site, locale, language } = useWidget();
  const region = useRegion();
  return (path) => {
    const query = new URLSearchParams({
      ...(region && path.startsWith("movies/") && { region }),
      ...(language.translations?.messages && { language: `${locale}` }),
    });
    return `${site}/${path}${`${query}` && `?${query}`}`;
  };
}
