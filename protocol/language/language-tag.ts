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
