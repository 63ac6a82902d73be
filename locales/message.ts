/** A sentence with `{named}` placeholders, or one for each plural form of its `count`. */
export type Message = string | Plural;

export type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

export type Messages = Record<string, Message>;

/** Another language's form of some English messages. A missing or an unknown name does not compile. */
export type Translation<English> = {
  [Name in keyof English]: English[Name] extends string ? string : Plural;
};

type NamesIn<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | NamesIn<Rest>
  : never;

/** `{server}` needs no value: the server's translator fills in the name that its operator chose. */
type Placeholders<English> = Exclude<
  English extends Plural ? NamesIn<English["other"]> | "count" : NamesIn<English>,
  "server"
>;

/** The argument that fills a message's placeholders, if it has any. */
export type ValuesFor<English, Value = string | number> = [Placeholders<English>] extends [never]
  ? []
  : [values: Record<Placeholders<English>, Value>];

/** The form of a message that fits a number in a language. */
export const formOf = (message: Message, language: string, count: unknown): string =>
  typeof message === "string"
    ? message
    : (message[new Intl.PluralRules(language).select(Number(count))] ?? message.other);

/** A text's words and, between them, what `fill` gives for each placeholder. */
export const partsOf = <Value>(text: string, fill: (name: string) => Value): (string | Value)[] =>
  text.split(/{(\w+)}/).map((part, index) => (index % 2 ? fill(part) : part));
