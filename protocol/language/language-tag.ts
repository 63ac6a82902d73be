/**
 * Returns a language tag in canonical form without extensions ("DE_at" becomes "de-AT"), or
 * undefined if the tag is invalid.
 */
export function normalizeLocale(tag: string): string | undefined {
  try {
    const { language, script, region } = new Intl.Locale(tag.trim().replaceAll("_", "-"));
    return /^[a-z]{2,3}$/.test(language)
      ? [language, script, region].filter(Boolean).join("-")
      : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Guesses a reader's country from their browser's languages, most preferred first. Only tags of the
 * first language count, because many browsers append "en-US" wherever they are. A language alone
 * stands for its most likely country, and a larger area, as in "es-419", for none.
 */
export function guessRegion(tags: readonly string[]): string | undefined {
  // Headless browsers report tags such as "en-US@posix".
  const locales = tags
    .flatMap((tag) => normalizeLocale(tag.replace(/@.*/, "")) ?? [])
    .map((tag) => new Intl.Locale(tag));
  const [first] = locales;
  return [...locales.filter(({ language }) => language === first?.language), first?.maximize()]
    .map((locale) => locale?.region ?? "")
    .find((region) => /^[A-Z]{2}$/.test(region));
}
