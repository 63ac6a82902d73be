import { withFilms } from "../../protocol/release-list/film-list.js";
import { filmAddress } from "../../protocol/titles/film-url.js";
import { attribute, escapeMarkup } from "../http/markup.js";
import { withQuery } from "../http/paging.js";
import { languageToCarry } from "../language/links.js";
import { translatorFor } from "../language/translator.js";
import { readPackageFile } from "../util/package-files.js";
import { type Choices, type Place, questionsFor, usesElement } from "./embed-choices.js";
import { filmListHeight, frameHeight } from "./frame-card.js";
import { frameTag } from "./oembed.js";
import { type Line, titleWithYear } from "./own-list.js";
import { reservedHeight } from "./reserved-height.js";

export interface Snippet {
  text: string;
  /** HTML that previews the result of `text`. */
  preview: string;
  /**
   * For a static site: the script tag that displays the files that the commands in `text` publish.
   */
  tag?: string;
}

/** The answers to only those questions that apply. */
type Answers = Partial<Choices>;

export interface Subject {
  siteUrl: string;
  /** The path of the page that shows the chosen list or film. */
  path: string;
  title: string;
  /** Set for a user's followed releases. */
  userId?: number;
  /** Set for a blogger's own list. */
  lines?: Line[];
}

const LIST_ELEMENT = ["list", "movielist-releases"];
const OTHER_ELEMENTS = new Map([
  ["manager", ["interest-manager", "movielist-interests"]],
  ["browser", ["release-browser", "movielist-browser"]],
  ["follow", ["follow", "movielist-follow"]],
]);

const accentStyle = ({ has_accent, accent }: Answers): string =>
  has_accent ? `--movielist-accent:${accent}` : "";

/** Returns the query parameters of a list's URL. */
const parametersOf = (answers: Answers) => ({
  limit: answers.limit,
  pick: answers.pick === "popular" ? answers.pick : undefined,
  format: answers.format,
  region: answers.region,
  language: languageToCarry(translatorFor(answers.locale)),
  look: answers.look === "plain" ? undefined : answers.look,
  theme: answers.theme,
  accent: answers.has_accent ? answers.accent?.slice(1) : undefined,
  show: [answers.links && "links", answers.posters && "posters"].filter(Boolean),
});

/** Our CSP forbids `style` attributes, so the preview's script applies `data-style` instead. */
const forPreview = (html: string): string => html.replace(' style="', ' data-style="');

/** Returns the address of the subject's page, or with an `ending` that of another format. */
function addressOf(
  { siteUrl, path, lines = [] }: Subject,
  ending: string,
  answers: Answers,
): string {
  const films = lines.map(({ chosen, query }) => (chosen ? filmAddress("", chosen) : query));
  return withFilms(withQuery(siteUrl + path + ending, parametersOf(answers)), films);
}

/** Each link pins its film, and is what feed readers and visitors without scripts get. */
function listItems({ siteUrl, lines }: Subject): string {
  const items = lines?.map(({ chosen, query }) =>
    chosen
      ? `<a${attribute("href", filmAddress(siteUrl, chosen))}>${escapeMarkup(titleWithYear(chosen))}</a>`
      : escapeMarkup(query),
  );
  return items ? `<ol>\n${items.map((item) => `  <li>${item}</li>\n`).join("")}</ol>` : "";
}

function elementTags(subject: Subject, answers: Answers): string {
  const { siteUrl, userId, lines } = subject;
  const [file, tag] = OTHER_ELEMENTS.get(answers.widget ?? "") ?? LIST_ELEMENT;
  const { limit, pick, format, look } = parametersOf(answers);
  const height = reservedHeight(answers, lines?.length ?? 0);
  const style = [height && `display:block;min-height:${height}`, accentStyle(answers)];
  const values = { site: siteUrl, movie: answers.movie, user: userId, look, limit, pick, format };
  const attributes = [
    ...Object.entries(values).map(([name, value]) => attribute(name, value?.toString())),
    attribute("locale", answers.locale),
    answers.posters ? " posters" : "",
    lines ? " follow" : "",
    attribute("style", style.filter(Boolean).join(";")),
  ];
  const script = `<script${attribute("src", `${siteUrl}/widgets/${file}.js`)} async></script>`;
  const element = `<${tag}${attributes.join("")}>${listItems(subject)}</${tag}>`;
  // Blog software takes an unknown tag for text, and wraps it in a paragraph, which a list would end.
  return `${script}\n${lines && answers.where === "script" ? `<div>${element}</div>` : element}`;
}

function listTag(src: string, answers: Answers): string {
  const attributes = [
    attribute("src", src),
    attribute("data-order", "asc"),
    attribute("data-locale", answers.locale),
    answers.show_format ? " data-show-format" : "",
    attribute("data-empty", answers.empty || translatorFor(answers.locale)("embed.usualEmpty")),
    // Astro then leaves the tag alone in its build, and runs it again after a page transition.
    answers.where === "static" ? " data-astro-rerun" : "",
  ];
  return `<script${attributes.join("")}></script>`;
}

function forScripts(subject: Subject, answers: Answers): Snippet {
  const text = usesElement(answers)
    ? elementTags(subject, answers)
    : listTag(addressOf(subject, ".js", answers), answers);
  return { text, preview: forPreview(text) };
}

function forFrames(subject: Subject, answers: Answers): Snippet {
  const { title, lines } = subject;
  const height = lines ? filmListHeight(lines.length) : frameHeight(answers.limit ?? 1);
  const frame = frameTag(addressOf(subject, "/frame", answers), title, "100%", height);
  return {
    text: answers.where === "address" ? addressOf(subject, "", answers) : frame,
    preview: frame,
  };
}

function forImages(subject: Subject, answers: Answers): Snippet {
  const { title } = subject;
  const [page, image] = [addressOf(subject, "", answers), addressOf(subject, ".svg", answers)];
  return {
    text:
      answers.where === "forum"
        ? `[url=${page}][img]${image}[/img][/url]`
        : `[![${title.replace(/[\\[\]<*_`]/g, "\\$&")}](${image})](${page})`,
    preview: `<a${attribute("href", page)}><img${attribute("src", image)}${attribute("alt", title)}></a>`,
  };
}

/** The package's tarball name. It is not on a registry, so the install command names the file. */
export const packageFile = (): string =>
  `movielist-${JSON.parse(readPackageFile("package.json")).version}.tgz`;

function forStaticSites({ siteUrl, path }: Subject, answers: Answers): Snippet {
  const { limit, region, language, look } = parametersOf(answers);
  const settings = { limit, region, language, look };
  const flags = Object.entries(settings).flatMap(([name, value]) =>
    value ? `--${name} ${value}` : [],
  );
  const style = accentStyle(answers);
  const tagFor = (src: string): string =>
    style
      ? `<div${attribute("style", style)}>${listTag(src, answers)}</div>`
      : listTag(src, answers);
  return {
    text: [
      `npm install ./${packageFile()}`,
      `npx movielist publish public/films --watchlist watchlist.csv ${flags.join(" ")}`,
    ].join("\n"),
    tag: tagFor("/films/releases.js"),
    preview: forPreview(tagFor(withQuery(`${siteUrl}${path}.js`, settings))),
  };
}

const WRITERS: Record<Place, (subject: Subject, answers: Answers) => Snippet> = {
  script: forScripts,
  app: forScripts,
  address: forFrames,
  frame: forFrames,
  markdown: forImages,
  forum: forImages,
  static: forStaticSites,
};

export function snippetFor(subject: Subject, choices: Choices): Snippet {
  const applies: Record<string, boolean> = questionsFor(choices);
  const answers = Object.fromEntries(Object.entries(choices).filter(([name]) => applies[name]));
  return WRITERS[choices.where](subject, answers);
}
