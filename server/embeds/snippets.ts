import { attribute } from "../http/markup.js";
import { withQuery } from "../http/paging.js";
import { languageToCarry } from "../language/links.js";
import { translatorFor } from "../language/translator.js";
import { readPackageFile } from "../util/package-files.js";
import { type Choices, type Place, questionsFor } from "./embed-choices.js";
import { frameHeight } from "./frames.js";
import { frameTag } from "./oembed.js";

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
}

const ELEMENTS = new Map([
  ["manager", ["interest-manager", "movielist-interests"]],
  ["browser", ["release-browser", "movielist-browser"]],
  ["follow", ["follow", "movielist-follow"]],
]);
/**
 * Heights to reserve, since an element has none until its script loads and the page would shift.
 * The follow button's value must match follow.css.
 */
const HEIGHTS = new Map([
  ["follow", "clamp(max(10em,140px),800px - 100vw,max(13em,182px))"],
  ["manager", "34em"],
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

function elementTags(siteUrl: string, answers: Answers): string | undefined {
  const [file, tag] = ELEMENTS.get(answers.widget ?? "") ?? [];
  if (!tag) return undefined;
  const height = HEIGHTS.get(answers.widget ?? "");
  const style = [height && `display:block;min-height:${height}`, accentStyle(answers)];
  const attributes = [
    attribute("site", siteUrl),
    attribute("movie", answers.movie),
    attribute("locale", answers.locale),
    answers.posters ? " posters" : "",
    attribute("style", style.filter(Boolean).join(";")),
  ];
  const script = `<script${attribute("src", `${siteUrl}/widgets/${file}.js`)} async></script>`;
  return `${script}\n<${tag}${attributes.join("")}></${tag}>`;
}

function listTag(src: string, answers: Answers): string {
  const attributes = [
    attribute("src", src),
    attribute("data-order", "asc"),
    attribute("data-locale", answers.locale),
    answers.show_format ? " data-show-format" : "",
    attribute("data-empty", answers.empty || translatorFor(answers.locale)("embed.usualEmpty")),
  ];
  return `<script${attributes.join("")}></script>`;
}

function forScripts({ siteUrl, path }: Subject, answers: Answers): Snippet {
  const text =
    elementTags(siteUrl, answers) ??
    listTag(withQuery(`${siteUrl}${path}.js`, parametersOf(answers)), answers);
  return { text, preview: forPreview(text) };
}

function forFrames({ siteUrl, path, title }: Subject, answers: Answers): Snippet {
  const at = (ending: string): string => withQuery(siteUrl + path + ending, parametersOf(answers));
  const frame = frameTag(at("/frame"), title, "100%", frameHeight(answers.limit ?? 1));
  return { text: answers.where === "address" ? at("") : frame, preview: frame };
}

function forImages({ siteUrl, path, title }: Subject, answers: Answers): Snippet {
  const page = withQuery(siteUrl + path, parametersOf(answers));
  const image = withQuery(`${siteUrl}${path}.svg`, parametersOf(answers));
  return {
    text:
      answers.where === "forum"
        ? `[url=${page}][img]${image}[/img][/url]`
        : `[![${title}](${image})](${page})`,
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
