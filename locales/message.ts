/** A sentence with `{named}` placeholders, or one sentence for each plural category of `count`. */
export type Message = string | Plural;

export type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

export type Messages = Record<string, Message>;

/** The translation of a group of English messages. A missing or unknown key fails to compile. */
export type Translation<English> = {
  [Name in keyof English]: English[Name] extends string ? string : Plural;
};

type NamesIn<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | NamesIn<Rest>
  : never;

/**
 * The placeholders that a caller must fill. `{server}` is excluded, because the server's translator
 * fills in the name that the operator chose.
 */
type Placeholders<English> = Exclude<
  English extends Plural ? NamesIn<English["other"]> | "count" : NamesIn<English>,
  "server"
>;

/** The argument that fills a message's placeholders, if it has any. */
export type ValuesFor<English, Value = string | number> = [Placeholders<English>] extends [never]
  ? []
  : [values: Record<Placeholders<English>, Value>];

/** Returns the plural form of a message for a count in a language. */
export const pluralFormOf = (message: Message, language: string, count: unknown): string =>
  typeof message === "string"
    ? message
    : (message[new Intl.PluralRules(language).select(Number(count))] ?? message.other);

/** Splits a message at its placeholders, and replaces each with the result of `fill`. */
export const interpolateParts = <Value>(
  text: string,
  fill: (name: string) => Value,
): (string | Value)[] =>
  text.split(/{(\w+)}/).map((part, index) => (index % 2 ? fill(part) : part));

/**
 * Fills a placeholder whose name ends in "Minutes" or "Days" with the number and its unit, in the right
 * plural form. Returns undefined for any other placeholder.
 */
export function periodIn(
  language: string,
  placeholder: string,
  value: unknown,
): string | undefined {
  const unit = /(Minute|Day)s$/.exec(placeholder)?.[1]?.toLowerCase();
  if (!unit) return undefined;
  const text = Number(value).toLocaleString(language, { style: "unit", unit, unitDisplay: "long" });
  // Intl spaces a Japanese number from its unit, which the messages around it do not.
  return text.replace(/ (?=\p{sc=Han})/u, "");
}
