import type { PropsWithChildren } from "hono/jsx";
import { Field, Select, useSite } from "../http/components.js";
import { useTranslator } from "../http/language.js";
import { translatorFor } from "../language/translator.js";
import { LIMITS } from "../limits/limits.js";
import { type Choices, PLACES, type Question, questionsFor, type Widget } from "./embed-choices.js";

/** What there is to choose from. Each record has texts by value. */
export interface Offers {
  widgets: Widget[];
  countries: Record<string, string>;
  formats: string[];
  locales: Record<string, string>;
}

interface Props {
  choices: Choices;
  offers: Offers;
  /** The page's own, where its address names one. */
  language: string | undefined;
}

const labelled = <Value extends string>(values: readonly Value[], text: (value: Value) => string) =>
  Object.fromEntries(values.map((value) => [value, text(value)]));

export function EmbedForm({ choices, offers, language }: Props) {
  const t = useTranslator();
  const counts = questionsFor(choices);
  // Hidden ones stay in the form, so that an answer is still there when it counts again.
  const Ask = (props: PropsWithChildren<{ name: Question; class?: string; isMoot?: boolean }>) => (
    <div id={`ask-${props.name}`} class={props.class} hidden={!counts[props.name] || props.isMoot}>
      {props.children}
    </div>
  );
  const select = (name: Question, label: string, options: Record<string, string>, size = "") => (
    <Ask name={name} class={size} isMoot={Object.keys(options).length < 2}>
      <Select label={label} name={name} value={`${choices[name]}`} options={options} />
    </Ask>
  );
  const tick = (name: Question, text: string) => (
    <label>
      <input type="checkbox" name={name} checked={!!choices[name]} /> {text}
    </label>
  );
  const places = labelled(PLACES, (place) => t(`embed.where_${place}`));
  const widgets = labelled(offers.widgets, (widget) => t(`embed.widget_${widget}`));
  const looks = labelled(["card", "posters", "plain"], (look) => t(`embed.look_${look}`));
  const picks = labelled(["popular", "soonest"], (pick) => t(`embed.pick_${pick}`));
  const formats = labelled(offers.formats, (format) => t.format({ format }));
  return (
    <form id="choices" action={`${useSite().prefix}/embed`}>
      {language && <input type="hidden" name="language" value={language} />}
      {select("where", t("embed.where"), places)}
      {select("widget", t("embed.widget"), widgets)}
      <Ask name="movie">
        <Field
          label={t("embed.movie")}
          name="movie"
          value={choices.movie}
          maxlength={LIMITS.queryCharacters}
        />
      </Ask>
      {select("look", t("embed.look"), looks)}
      {select("theme", t("embed.colours"), { "": t("embed.light"), dark: t("embed.dark") })}
      <Ask name="show_format">{tick("show_format", t("embed.showFormat"))}</Ask>
      <Ask name="links">{tick("links", t("embed.links"))}</Ask>
      <Ask name="posters">{tick("posters", t("embed.posters"))}</Ask>
      <Ask name="accent" class="actions">
        {tick("has_accent", t("embed.hasAccent"))}
        <input type="color" name="accent" value={choices.accent} aria-label={t("embed.accent")} />
      </Ask>
      {select("locale", t("embed.language"), offers.locales)}
      {select("region", t("embed.country"), offers.countries)}
      {select("pick", t("embed.pick"), picks)}
      <Ask name="limit" class="half">
        <Field
          label={t("embed.limit")}
          name="limit"
          type="number"
          min={1}
          max={LIMITS.pageSize}
          value={choices.limit}
        />
      </Ask>
      {select("format", t("embed.format"), { "": t("embed.allFormats"), ...formats }, "half")}
      <Ask name="empty">
        <Field
          label={t("embed.empty")}
          name="empty"
          value={choices.empty}
          placeholder={translatorFor(choices.locale)("embed.usualEmpty")}
          maxlength={LIMITS.queryCharacters}
        />
      </Ask>
      <noscript>
        <button type="submit">{t("embed.update")}</button>
      </noscript>
    </form>
  );
}
