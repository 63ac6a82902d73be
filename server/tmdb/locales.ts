import { normalizeLocale } from "../../protocol/language/language-tag.js";

/** TMDB marks each translation and video with a language and a country. */
interface Localized {
  iso_639_1: string;
  iso_3166_1: string;
}

/**
 * Returns the items in a tag's language and script. Those for the tag's country come first, then
 * the server's country, then the language's default country.
 */
export function variantsIn<T extends Localized>(all: T[], tag: string, regions: string[]): T[] {
  const wanted = new Intl.Locale(tag).maximize();
  const countries = [new Intl.Locale(tag).region, ...regions.slice(0, 1), wanted.region];
  const rank = (country: string): number =>
    countries.includes(country) ? countries.indexOf(country) : countries.length;
  return all
    .filter(({ iso_639_1, iso_3166_1 }) => {
      const locale = iso_639_1 === wanted.language && normalizeLocale(`${iso_639_1}-${iso_3166_1}`);
      return locale && new Intl.Locale(locale).maximize().script === wanted.script;
    })
    .sort((a, b) => rank(a.iso_3166_1) - rank(b.iso_3166_1));
}
