import type { Context } from "hono";
import { listReleases } from "../catalogue/releases.js";
import { countriesFor } from "../countries.js";
import { today } from "../days.js";
import { Field, Link, Script, Select } from "../http/components.js";
import { renderPage } from "../http/layout.js";
import { ownMoviesMeant } from "../interests/find-movie.js";
import { LIMITS } from "../limits.js";
import type { Translator } from "../translator.js";
import { defaultChoices, snippetFor } from "./snippets.js";

const picks = (t: Translator) => ({
  popular: t("embed.pickPopular"),
  soonest: t("embed.pickSoonest"),
});
const formats = (t: Translator) => ({
  "": t("embed.allFormats"),
  ...Object.fromEntries(
    ["theater", "digital", "dvd"].map((format) => [format, t.format({ format })]),
  ),
});

const places = (t: Translator) => ({
  script: t("embed.whereScript"),
  address: t("embed.whereAddress"),
  frame: t("embed.whereFrame"),
  markdown: t("embed.whereMarkdown"),
  forum: t("embed.whereForum"),
  static: t("embed.whereStatic"),
});

const Tick = ({
  name,
  text,
  isOn,
  kind,
}: {
  name: string;
  text: string;
  isOn: string;
  kind: string;
}) => (
  <label class={kind}>
    <input type="checkbox" name={name} checked={!!isOn} /> {text}
  </label>
);

export async function showEmbed(c: Context): Promise<Response> {
  const { site, viewer, database, t } = c.var;
  const [soonest] = await listReleases(
    database.read,
    { from: today(), isListed: true, language: t.locale },
    { offset: 0, limit: 1 },
  );
  const movie = [soonest?.movie.title, soonest?.movie.year].join(" ").trim();
  const choices = { ...defaultChoices(t), movie, ...c.req.query() };
  const [film] = await ownMoviesMeant(
    database.read,
    choices.movie.slice(0, LIMITS.queryCharacters),
  );
  const { text, preview, advice } = snippetFor(t, site.url, choices, viewer, film?.id);
  const widgets = {
    releases: t("embed.widgetReleases"),
    ...(viewer?.public ? { mine: t("embed.widgetMine") } : {}),
    manager: t("embed.widgetManager"),
    browser: t("embed.widgetBrowser"),
    follow: t("embed.widgetFollow"),
  };
  return renderPage(
    c,
    { title: t("embed.title"), viewer },
    <>
      <h1>{t("embed.heading")}</h1>
      <form id="choices" action={`${site.prefix}/embed`}>
        {c.req.query("language") && <input type="hidden" name="language" value={t.locale} />}
        <Select label={t("embed.where")} name="where" value={choices.where} options={places(t)} />
        <Select label={t("embed.widget")} name="widget" value={choices.widget} options={widgets} />
        <div class="follow-options">
          <Field label={t("embed.movie")} name="movie" value={choices.movie} />
        </div>
        <div class="inline list-options">
          <Field
            label={t("embed.limit")}
            name="limit"
            type="number"
            min={1}
            max={LIMITS.pageSize}
            value={choices.limit}
          />
          <div class="server-options">
            <Select label={t("embed.pick")} name="pick" value={choices.pick} options={picks(t)} />
          </div>
          <Select
            label={t("embed.country")}
            name="region"
            value={choices.region}
            options={{ "": t("embed.usualCountry"), ...countriesFor(t) }}
          />
          <div class="server-options">
            <Select
              label={t("embed.format")}
              name="format"
              value={choices.format}
              options={formats(t)}
            />
          </div>
          <div class="picture-options">
            <Select
              label={t("embed.colours")}
              name="theme"
              value={choices.theme}
              options={{ "": t("embed.light"), dark: t("embed.dark") }}
            />
          </div>
          <div class="inline script-options">
            <Field label={t("embed.locale")} name="locale" value={choices.locale} size={8} />
            <Field label={t("embed.empty")} name="empty" value={choices.empty} />
            <Tick
              name="show_format"
              text={t("embed.showFormat")}
              isOn={choices.show_format}
              kind="script-options"
            />
            <Tick name="links" text={t("embed.links")} isOn={choices.links} kind="live-options" />
            <Tick
              name="posters"
              text={t("embed.posters")}
              isOn={choices.posters}
              kind="live-options"
            />
          </div>
        </div>
        <noscript>
          <button type="submit">{t("embed.update")}</button>
        </noscript>
      </form>
      {!viewer?.public && (
        <p class="quiet">
          {t.parts("embed.turnSharingOn", {
            link: <Link to="/user/interests">{t("embed.myMovies")}</Link>,
          })}
        </p>
      )}
      <h2>
        <label for="snippet">{t("embed.snippet")}</label>
      </h2>
      <p id="advice" class="quiet">
        {advice}
      </p>
      <textarea id="snippet" dir="ltr" readonly rows={4} data-preview={preview}>
        {text}
      </textarea>
      <p class="actions">
        <button type="button" id="copy" class="primary">
          {t("embed.copy")}
        </button>
        <span
          id="copied"
          aria-live="polite"
          data-copied={t("embed.copied")}
          data-copy-by-hand={t("embed.copyByHand")}
          data-no-answer={t("embed.noAnswer")}
        />
      </p>
      <h2>{t("embed.preview")}</h2>
      <div id="preview" class="preview" />
      <Script path="/assets/embed.js" />
    </>,
  );
}
