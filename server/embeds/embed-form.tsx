import type { PropsWithChildren } from "hono/jsx";
import { LOOKS } from "../../protocol/release-list/looks.js";
import { Checkbox, Field, Select, useSite } from "../http/components.js";
import { useTranslator } from "../http/language.js";
import { translatorFor } from "../language/translator.js";
import { LIMITS } from "../limits/limits.js";
import {
  type Choices,
  PLACES,
  type Question,
  questionsFor,
  usesElement,
  type Widget,
} from "./embed-choices.js";
import { type OwnList, OwnListFields } from "./own-list.js";

/** The options of the form's selects. Each record maps a value to its label. */
export interface FormOptions {
  widgets: Widget[];
  countries: Record<string, string>;
  formats: string[];
  locales: Record<string, string>;
}

interface Props {
  choices: Choices;
  formOptions: FormOptions;
  ownList: OwnList | undefined;
  /** The page's language, if its URL specifies one. */
  language: string | undefined;
}

const labelled = <Value extends string>(values: readonly Value[], text: (value: Value) => string) =>
  Object.fromEntries(values.map((value) => [value, text(value)]));

export function EmbedForm({ choices, formOptions, ownList, language }: Props) {
  const t = useTranslator();
  const applies = questionsFor(choices);
  // Hidden questions stay in the form, so that their answers survive until they apply again.
  const QuestionField = (
    props: PropsWithChildren<{ name: Question; class?: string; hasNoChoice?: boolean }>,
  ) => (
    <div
      id={`ask-${props.name}`}
      class={props.class}
      hidden={!applies[props.name] || props.hasNoChoice}
    >
      {props.children}
    </div>
  );
  const select = (name: Question, label: string, options: Record<string, string>, size = "") => (
    <QuestionField name={name} class={size} hasNoChoice={Object.keys(options).length < 2}>
      <Select label={label} name={name} value={`${choices[name]}`} options={options} />
    </QuestionField>
  );
  const checkbox = (name: Question, label: string) => (
    <QuestionField name={name}>
      <Checkbox label={label} name={name} checked={!!choices[name]} />
    </QuestionField>
  );
  const textField = (name: "movie" | "empty", placeholder?: string) => (
    <QuestionField name={name}>
      <Field
        label={t(`embed.${name}`)}
        name={name}
        value={choices[name]}
        placeholder={placeholder}
        maxlength={LIMITS.queryCharacters}
      />
    </QuestionField>
  );
  const places = labelled(PLACES, (place) => t(`embed.where_${place}`));
  const widgets = labelled(formOptions.widgets, (widget) => t(`embed.widget_${widget}`));
  const looks = labelled(usesElement(choices) ? LOOKS : [...LOOKS, "plain" as const], (look) =>
    t(`embed.look_${look}`),
  );
  const picks = labelled(["popular", "soonest"], (pick) => t(`embed.pick_${pick}`));
  const formats = labelled(formOptions.formats, (format) => t.format({ format }));
  return (
    <form id="choices" action={`${useSite().prefix}/embed`}>
      {language && <input type="hidden" name="language" value={language} />}
      {select("where", t("embed.where"), places)}
      {select("widget", t("embed.widget"), widgets)}
      {textField("movie")}
      <QuestionField name="films">
        <OwnListFields films={choices.films} list={ownList} />
      </QuestionField>
      {select("look", t("embed.look"), looks)}
      {select("theme", t("embed.colours"), { "": t("embed.light"), dark: t("embed.dark") })}
      {checkbox("show_format", t("embed.showFormat"))}
      {checkbox("links", t("embed.links"))}
      {checkbox("posters", t("embed.posters"))}
      <QuestionField name="accent" class="actions">
        <Checkbox label={t("embed.hasAccent")} name="has_accent" checked={!!choices.has_accent} />
        <input type="color" name="accent" value={choices.accent} aria-label={t("embed.accent")} />
      </QuestionField>
      {select("locale", t("embed.language"), formOptions.locales)}
      {select("region", t("embed.country"), formOptions.countries)}
      {select("pick", t("embed.pick"), picks)}
      <QuestionField name="limit" class="half">
        <Field
          label={t("embed.limit")}
          name="limit"
          type="number"
          min={1}
          max={LIMITS.pageSize}
          value={choices.limit}
        />
      </QuestionField>
      {select("format", t("embed.format"), { "": t("embed.allFormats"), ...formats }, "half")}
      {textField("empty", translatorFor(choices.locale)("embed.usualEmpty"))}
      <noscript>
        <button type="submit">{t("embed.update")}</button>
      </noscript>
    </form>
  );
}
