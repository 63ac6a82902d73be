import { useWidget } from "./use-widget.js";

/** Gives the function that names a country in the language of the widget's words. */
export function useCountryName(): (code: string) => string {
  const { language } = useWidget();
  return (code) => {
    try {
      return (
        new Intl.DisplayNames(language.translations?.language, { type: "region" }).of(code) ?? code
      );
    } catch {
      // A mistyped region must not cost the widget.
      return code;
    }
  };
}
