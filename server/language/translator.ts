import { LRUCache } from "lru-cache";
import {
  interpolateParts,
  type Messages,
  periodIn,
  pluralFormOf,
  type ValuesFor,
} from "../../locales/message.js";
import type { English } from "../../locales/shape.js";
import { type Wording, wordingFor } from "../../locales/wording.js";
import { bidiIsolate } from "../../protocol/language/bidi.js";
import { normalizeLocale } from "../../protocol/language/language-tag.js";
import { type DatedFilm, filmState } from "../../protocol/releases/film-state.js";
import type { Day, FilmState } from "../../protocol/types.js";
import { branding } from "./branding.js";

type Section = Exclude<keyof English, "formats" | "widgets">;

/** A message's section and key, such as "accounts.logIn". */
type MessageName = { [Each in Section]: `${Each}.${keyof English[Each] & string}` }[Section];

type EnglishOf<Name> = Name extends `${infer Each extends Section}.${infer Key}`
  ? English[Each][Key & keyof English[Each]]
  : never;

/** Translates messages and formats values for one locale. */
export interface Translator extends Wording {
  <Name extends MessageName>(name: Name, ...values: ValuesFor<EnglishOf<Name>>): string;
  /** Translates a message whose values include markup, such as a link, and returns its parts. */
  parts<Name extends MessageName, Value>(
    name: Name,
    ...values: ValuesFor<EnglishOf<Name>, Value>
  ): (string | Value)[];
  state(film: DatedFilm, today: Day): FilmState;
}

function createTranslator(locale: string): Translator {
  const wording = wordingFor(locale);
  const { language, catalogue, dir } = wording;
  const sections: Record<string, Messages> = catalogue;
  const numbers = new Intl.NumberFormat([locale, "en"]);

  function parts<Value>(name: string, values: Record<string, Value> = {}): (string | Value)[] {
    const [section = "", key = ""] = name.split(".");
    const text = pluralFormOf(sections[section]?.[key] ?? name, language, values.count);
    return interpolateParts(text, (placeholder) => {
      const value = placeholder === "server" ? branding().name : (values[placeholder] ?? "");
      if (typeof value === "number")
        return periodIn(language, placeholder, value) ?? numbers.format(value);
      return typeof value === "string" && dir === "rtl" ? bidiIsolate(value) : value;
    });
  }

  return Object.assign(
    (name: string, values?: Record<string, string | number>) => parts(name, values).join(""),
    {
      ...wording,
      parts,
      state: (film: DatedFilm, today: Day) => filmState(film, today, language, catalogue.states),
    } as const,
  );
}

const translators = new LRUCache<string, Translator>({ max: 200, memoMethod: createTranslator });

/**
 * Returns the translator for a language tag, or the English one if the tag is missing or invalid.
 */
export const translatorFor = (tag?: string | null): Translator =>
  translators.memo((tag && normalizeLocale(tag)) || "en");
