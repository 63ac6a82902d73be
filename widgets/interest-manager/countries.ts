import { useWidget } from "../hooks/use-widget.js";

/** Gives the function that names a country in the language of the widget's words. */
export function useCountryName(): (code: string) => string {
  const { language } = useWidget();
  return (code) => {
    try {
      return new Intl.DisplayNames(language.words?.language, { type: "region" }).of(code) ?? code;
    } catch {
      // A mistyped region must not cost the widget.
      return code;
    }
  };
}

/** The country that the browser's language suggests. A continent, as in "es-419", is none. */
export function likelyCountry(): string | undefined {
  // Headless browsers give such as "en-US@posix".
  const { region } = new Intl.Locale(navigator.language.replace(/@.*/, "")).maximize();
  return region?.length === 2 ? region : undefined;
}
