/** A tag in its usual form, without extensions: "DE_at" is "de-AT". Undefined if it is none. */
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
