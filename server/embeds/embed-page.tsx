import { CATALOGUES } from "../../locales/catalogues.js";
import { normalizeLocale } from "../../protocol/language/language-tag.js";
import { shadesOf } from "../../protocol/release-list/accent.js";
import { dateRange } from "../../protocol/releases/release-filters.js";
import { idsIn, titleIn } from "../../protocol/titles/film-url.js";
import { countriesWithDates, formatsWithDates } from "../catalogue/filter-options.js";
import { listReleases } from "../catalogue/releases.js";
import { regionFor } from "../database/settings.js";
import { listTitle } from "../feeds/film-list.js";
import { Link, Script } from "../http/components.js";
import { useTranslator } from "../http/language.js";
import { renderPage } from "../http/layout.js";
import { readerRegion } from "../http/reader-region.js";
import type { WithQuery } from "../http/validators.js";
import { ownMoviesMatchingText, ownMoviesWith } from "../interests/find-movie.js";
import { branding } from "../language/branding.js";
import { languageToCarry } from "../language/links.js";
import { translatorFor } from "../language/translator.js";
import { today } from "../util/days.js";
import { type Choices, type choicesQuery, usesElement, widgetsFor } from "./embed-choices.js";
import { EmbedForm, type FormOptions } from "./embed-form.js";
import { loadOwnList, type OwnList } from "./own-list.js";
import { packageFile, type Subject, snippetFor } from "./snippets.js";

type EmbedPageContext = WithQuery<typeof choicesQuery>;

/** English is listed twice, because US and British date formats differ. */
const LOCALES = [...CATALOGUES.keys()].flatMap((tag) => (tag === "en" ? ["en-US", "en-GB"] : tag));

/** Returns a locale's label, such as "English (Jan 7, 2027)". */
function describeLocale(locale: string): string {
  const t = translatorFor(locale);
  return `${t("layout.ownLanguage")} (${t.day(today())})`;
}

/**
 * Returns the listed locale that has the same label, if any. For example, "de-DE" becomes "de", but
 * "en-CA" is unchanged because it has its own date format.
 */
const offeredLocale = (locale: string): string =>
  LOCALES.find((listed) => describeLocale(listed) === describeLocale(locale)) ?? locale;

/** Loads the form's options, and uses defaults for choices that are missing or unavailable. */
async function loadChoices(
  c: EmbedPageContext,
): Promise<{ choices: Choices; formOptions: FormOptions }> {
  const { viewer, database, t } = c.var;
  const asked = c.req.valid("query");
  const from = today();
  const countries = await countriesWithDates(database.read, t, { from });
  const regions = [asked.region, await readerRegion(c), await regionFor(database.read)];
  const region = [...regions, ...Object.keys(countries)].find(
    (code) => code && Object.hasOwn(countries, code),
  );
  const formats = await formatsWithDates(database.read, { from, region });
  const widgets = widgetsFor(asked.where, !!viewer?.public);
  const locale = offeredLocale(normalizeLocale(asked.locale) ?? languageToCarry(t) ?? "en-US");
  const locales = Object.fromEntries([...LOCALES, locale].map((tag) => [tag, describeLocale(tag)]));
  const [soonest] = await listReleases(
    database.read,
    { from, region, isListed: true, language: t.locale },
    { offset: 0, limit: 1 },
  );
  const widget = widgets.includes(asked.widget) ? asked.widget : "releases";
  const format = formats.includes(asked.format) ? asked.format : "";
  // "Popular" looks only 30 days ahead, where a rarer format such as DVD may have nothing.
  const [popular] = await listReleases(
    database.read,
    {
      ...dateRange({ pick: "popular" }, from),
      region,
      formats: format ? [format] : [],
      isListed: true,
    },
    { offset: 0, limit: 1 },
  );
  const choices = {
    ...asked,
    widget,
    look: asked.look === "plain" && usesElement({ ...asked, widget }) ? "card" : asked.look,
    pick: popular || !soonest ? asked.pick : "soonest",
    movie: asked.movie ?? [soonest?.movie.title, soonest?.movie.year].join(" ").trim(),
    region: region ?? "",
    format,
    accent: asked.accent ?? shadesOf(branding().accent).light,
    locale,
  };
  return { choices, formOptions: { widgets, countries, formats, locales } };
}

/**
 * Returns undefined if a list has no films yet, or if the snippet needs a film id and the text does
 * not match exactly one film.
 */
async function loadSubject(
  c: EmbedPageContext,
  choices: Choices,
  ownList: OwnList | undefined,
): Promise<Subject | undefined> {
  const { site, viewer, database } = c.var;
  const { widget, movie, locale } = choices;
  const siteUrl = site.url;
  const t = translatorFor(locale);
  if (ownList) {
    const { lines } = ownList;
    const title = listTitle(
      t,
      lines.flatMap(({ chosen }) => (chosen ? { movie: chosen } : [])),
      lines.length,
    );
    return lines.length > 0 ? { siteUrl, path: "/releases", title, lines } : undefined;
  }
  if (widget === "mine" && viewer) {
    const path = `/user/${viewer.id}/notifications`;
    return { siteUrl, path, title: t("feeds.followed"), userId: viewer.id };
  }
  // The follow button resolves its film itself, including through TMDB, so it needs no id.
  if (widget !== "follow" || usesElement(choices))
    return { siteUrl, path: "/releases", title: t("feeds.upcoming") };
  const ids = idsIn(movie);
  const [film, another] = await (ids
    ? ownMoviesWith(database.read, ids)
    : ownMoviesMatchingText(database.read, titleIn(movie)));
  return film && !another ? { siteUrl, path: `/movies/${film.id}`, title: film.title } : undefined;
}

interface CodeProps {
  id: string;
  heading: string;
  advice: string;
  copy: string;
  text: string | undefined;
}

function Code({ id, heading, advice, copy, text }: CodeProps) {
  const t = useTranslator();
  return (
    <div id={`${id}-step`} class="code" hidden={text === undefined}>
      <h2>
        <label id={`${id}-heading`} for={id} data-updated>
          {heading}
        </label>
      </h2>
      <p id={`${id}-advice`} class="quiet" data-updated>
        {advice}
      </p>
      <textarea id={id} dir="ltr" readonly rows={4}>
        {text}
      </textarea>
      <p class="actions">
        <button type="button" class="primary" data-copies={id}>
          {copy}
        </button>
        <span
          aria-live="polite"
          data-copied={t("embed.copied")}
          data-copy-by-hand={t("embed.copyByHand")}
          data-no-answer={t("embed.noAnswer")}
        />
      </p>
    </div>
  );
}

export async function showEmbed(c: EmbedPageContext): Promise<Response> {
  const { viewer, t } = c.var;
  const { choices, formOptions } = await loadChoices(c);
  const ownList = choices.widget === "own" ? await loadOwnList(c, choices) : undefined;
  const subject = await loadSubject(c, choices, ownList);
  const snippet = subject && snippetFor(subject, choices);
  const isStatic = choices.where === "static";
  const note = snippet
    ? t(isStatic ? "embed.previewStatic" : "embed.previewLive")
    : ownList
      ? t("embed.noFilms")
      : t("embed.noSingleFilm", { movie: choices.movie });
  return renderPage(
    c,
    { title: t("embed.title"), viewer },
    <>
      <h1>{t("embed.heading")}</h1>
      <div class="embed">
        <div>
          <EmbedForm
            choices={choices}
            formOptions={formOptions}
            ownList={ownList}
            language={c.req.query("language") && t.locale}
          />
          {!viewer?.public && (
            <p class="aside">
              {t.parts("embed.turnSharingOn", {
                link: <Link to="/user/interests">{t("embed.myMovies")}</Link>,
              })}
            </p>
          )}
        </div>
        <div>
          <h2>{t("embed.preview")}</h2>
          <p id="preview-note" class="quiet" aria-live="polite" data-updated>
            {note}
          </p>
          <div id="preview" class="preview" data-html={snippet?.preview} />
          <Code
            id="snippet"
            heading={t(isStatic ? "embed.commands" : "embed.snippet")}
            advice={t(`embed.advice_${choices.where}`, { file: packageFile() })}
            copy={t("embed.copy")}
            text={snippet?.text}
          />
          <Code
            id="tag"
            heading={t("embed.tag")}
            advice={t("embed.adviceTag")}
            copy={t("embed.copyTag")}
            text={snippet?.tag}
          />
        </div>
      </div>
      <Script path="/assets/embed.js" />
    </>,
  );
}
