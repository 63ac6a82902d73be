import { useWidget } from "./use-widget.js";

/** Returns a function that converts a country code to its name in the widget's language. */
export function useCountryName(): (code: string) => string {
  const { language } = useWidget();
  return (code) => {
    try {
      return (
        new Intl.DisplayNames(language.translations?.language, { type: "region" }).of(code) ?? code
      );
    } catch {
      // An invalid region code must not break the widget.
      return code;
    }
  };
}
