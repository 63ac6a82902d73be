import { formats } from "../../locales/en/formats.js";
import { shared } from "../../locales/en/widgets.js";
import { describeFormat } from "../../locales/formats.js";
import {
  interpolateParts,
  type Messages,
  pluralFormOf,
  type ValuesFor,
} from "../../locales/message.js";
import { bidiIsolate, RIGHT_TO_LEFT } from "../../protocol/language/bidi.js";
import { useWidget } from "./use-widget.js";

/** Names of the controls that have a longer text for screen readers, such as `removeTitle`. */
type Control<English> = {
  [Name in keyof English & string]: `${Name}Title` extends keyof English ? Name : never;
}[keyof English & string];

/** Translation functions. Each returns "" until the translations have loaded. */
export interface Translate<English> {
  <Name extends keyof English & string>(name: Name, ...values: ValuesFor<English[Name]>): string;
  /** Returns a control's accessible name, such as "Remove Rashomon". */
  control(name: Control<English>, title: string): string;
  /** Describes a release's format and note, such as "In cinemas, limited". */
  format(release: { format: string; note?: string | null }): string;
}

/** Returns a translator for the shared messages and `own`, which applies the page's overrides. */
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
    const text = `${texts?.[name] ?? pluralFormOf(message, translated ? translations.language : "en", values.count)}`;
    return interpolateParts(text, (placeholder) => {
      // Versions 1.0 and 1.1 let an override use any name for its single placeholder.
      const value = values[placeholder] ?? Object.values(values)[0] ?? "";
      return RIGHT_TO_LEFT.test(text + value) ? bidiIsolate(value) : value;
    }).join("");
  }

  return Object.assign(translate, {
    // If a page overrides only the visible text, build the name from that, as older versions did.
    control: (name: string, title: string) =>
      texts?.[name] && !texts[`${name}Title`]
        ? `${translate(name)}${name === "copy" ? ":" : ""} ${title}`
        : // Strip bidi isolates: the name is never displayed, and pages find controls by it.
          translate(`${name}Title`, { title }).replace(/[\u2068\u2069]/g, ""),
    format: (release: { format: string; note?: string | null }) =>
      language.translations
        ? describeFormat(release, language.translations.formats ?? formats)
        : "",
  });
}
