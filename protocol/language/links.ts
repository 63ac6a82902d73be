/** Locales that a URL without a `language` parameter already produces. */
const DEFAULT_LOCALES = ["en", "en-US"];

/** The `language` parameter that a URL needs in order to show what this reader sees. */
export const languageToCarry = ({ locale }: { locale: string }): string | undefined =>
  DEFAULT_LOCALES.includes(locale) ? undefined : locale;

/** Adds the reader's language to a URL that has no `language` parameter yet. */
export function withLanguage(url: string, reader: { locale: string }): string {
  const language = languageToCarry(reader);
  return language ? `${url}${url.includes("?") ? "&" : "?"}language=${language}` : url;
}

/** Returns the URL of a film's page, showing the same country's dates as the link's context. */
export const movieUrl = (
  reader: { locale: string },
  siteUrl: string,
  movieId: number,
  region?: string | null,
): string =>
  withLanguage(`${siteUrl}/movies/${movieId}${region ? `?region=${region}` : ""}`, reader);
