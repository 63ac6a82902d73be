import { formats } from "../../locales/en/formats.js";
import { shared } from "../../locales/en/widgets.js";
import { describeFormat } from "../../locales/formats.js";
import { formOf, type Messages, partsOf, type ValuesFor } from "../../locales/message.js";
import { isolated, RIGHT_TO_LEFT } from "../../protocol/language/bidi.js";
import { useWidget } from "./use-widget.js";

/** The controls that have a longer name for screen readers, such as `removeTitle`. */
type Control<English> = {
  [Name in keyof English & string]: `${Name}Title` extends keyof English ? Name : never;
}[keyof English & string];

/** Each gives "" until the language's messages have come. */
export interface Translate<English> {
  <Name extends keyof English & string>(name: Name, ...values: ValuesFor<English[Name]>): string;
  /** "Remove Rashomon" */
  control(name: Control<English>, title: string): string;
  /** "In cinemas, limited" */
  format(release: { format: string; note?: string | null }): string;
}

/** The shared messages and a widget's own, in its language and with the page's replacements. */
export function useTexts<Own extends Messages = Record<never, string>>(
  own?: Own,
): Translate<typeof shared & Own> {
  const { texts, language } = useWidget();
  const english: Messages = { ...shared, ...own };

  function translate(name: string, values: Record<string, string | number> = {}): string {
    const { translations } = language;
    if (!translations) return "";
    const translated = translations.messages?.[name];
    const message = translated ?? english[name] ?? "";
    const text = `${texts?.[name] ?? formOf(message, translated ? translations.language : "en", values.count)}`;
    return partsOf(text, (placeholder) => {
      // Versions 1.0 and 1.1 let a page call the one placeholder anything.
      const value = values[placeholder] ?? Object.values(values)[0] ?? "";
      return RIGHT_TO_LEFT.test(text + value) ? isolated(value) : value;
    }).join("");
  }

  return Object.assign(translate, {
    // A page that has replaced only the control's own text gets that, as before there was a longer one.
    control: (name: string, title: string) =>
      texts?.[name] && !texts[`${name}Title`]
        ? `${translate(name)}${name === "copy" ? ":" : ""} ${title}`
        : // Pages find a control by its name, and nobody sees it, so it needs no marks of direction.
          translate(`${name}Title`, { title }).replace(/[\u2068\u2069]/g, ""),
    format: (release: { format: string; note?: string | null }) =>
      language.translations
        ? describeFormat(release, language.translations.formats ?? formats)
        : "",
  });
}
