import type { UserRow } from "../accounts/users.js";
import { languageToCarry } from "../feeds/language.js";
import { attribute } from "../http/markup.js";
import { withQuery } from "../http/paging.js";
import { LIMITS } from "../limits.js";
import type { Translator } from "../translator.js";
import { frameHeight } from "./frames.js";
import { frameTag } from "./oembed.js";

const USUAL_LOCALE = "en-US";

export const defaultChoices = (t: Translator) => ({
  where: "script",
  widget: "releases",
  limit: "5",
  pick: "popular",
  format: "",
  region: "",
  theme: "",
  locale: languageToCarry(t) ?? USUAL_LOCALE,
  show_format: "",
  links: "",
  posters: "",
  empty: t("embed.usualEmpty"),
  movie: "",
});

type Choices = ReturnType<typeof defaultChoices>;

export interface Snippet {
  text: string;
  /** HTML that shows what the text will. */
  preview: string;
  advice: string;
}

const ELEMENTS = new Map([
  ["manager", ["interest-manager", "movielist-interests"]],
  ["browser", ["release-browser", "movielist-browser"]],
  ["follow", ["follow", "movielist-follow"]],
]);
/** The height in follow.css. A tag has none until its script has come, and the page would shift. */
const ROOM_FOR_BUTTON = "display:block;min-height:max(6.6em,93px)";

function elementTags(site: string, { widget, movie }: Choices): string | undefined {
  const [file, tag] = ELEMENTS.get(widget) ?? [];
  if (!tag) return undefined;
  const script = `<script${attribute("src", `${site}/widgets/${file}.js`)} async></script>`;
  return `${script}\n<${tag}${attribute("site", site)}${widget === "follow" ? attribute("movie", movie) + attribute("style", ROOM_FOR_BUTTON) : ""}></${tag}>`;
}

function listTag(src: string, choices: Choices): string {
  const attributes = [
    attribute("src", src),
    attribute("data-order", "asc"),
    attribute("data-locale", choices.locale || USUAL_LOCALE),
    choices.show_format && " data-show-format",
    attribute("data-empty", choices.empty),
  ];
  return `<script${attributes.join("")}></script>`;
}

/** `movieId` is that of the chosen film, if it is known. */
export function snippetFor(
  t: Translator,
  site: string,
  choices: Choices,
  viewer: UserRow | null,
  movieId?: number,
): Snippet {
  const { where, widget, format, region, theme } = choices;
  const title = t("feeds.upcoming");
  const language = languageToCarry(t);
  const isOwn = widget === "mine" && viewer;
  const page = `${site}/${isOwn ? `user/${viewer.id}/notifications` : "releases"}`;
  const limit = Math.min(Math.max(Math.trunc(Number(choices.limit)) || 5, 1), LIMITS.pageSize);
  // The soonest few of a whole catalogue are films of today that nobody knows.
  const filters = {
    limit,
    pick: !isOwn && choices.pick === "popular" ? "popular" : "",
    format,
    region,
    language,
  };
  const themed = (ending: string): string => withQuery(page + ending, { ...filters, theme });
  const isOneFilm = widget === "follow" && movieId;
  const embedded = (ending: string): string =>
    isOneFilm
      ? withQuery(`${site}/movies/${movieId}${ending}`, { language, theme })
      : themed(ending);
  const frame = frameTag(embedded("/frame"), title, "100%", frameHeight(isOneFilm ? 1 : limit));
  const image = `<img${attribute("src", themed(".svg"))}${attribute("alt", title)}>`;
  const show = [choices.links && "links", choices.posters && "posters"].filter(Boolean);
  const script = listTag(withQuery(`${page}.js`, { ...filters, show }), choices);

  switch (where) {
    case "address":
      return {
        text: embedded(""),
        preview: frame,
        advice: t("embed.adviceAddress"),
      };
    case "frame":
      return {
        text: frame,
        preview: frame,
        advice: t("embed.adviceFrame"),
      };
    case "markdown":
      return {
        text: `[![${title}](${themed(".svg")})](${themed("")})`,
        preview: image,
        advice: t("embed.adviceMarkdown"),
      };
    case "forum":
      return {
        text: `[url=${themed("")}][img]${themed(".svg")}[/img][/url]`,
        preview: image,
        advice: t("embed.adviceForum"),
      };
    case "static":
      return {
        text: `npx movielist publish public/films --watchlist watchlist.csv --limit ${limit}${/^\w\w$/.test(region) ? ` --region ${region}` : ""}${language ? ` --language ${language}` : ""}\n\n${listTag("/films/releases.js", choices)}`,
        preview: script,
        advice: t("embed.adviceStatic"),
      };
    default: {
      const text = elementTags(site, choices) ?? script;
      return {
        text,
        preview: text,
        advice: t("embed.adviceScript"),
      };
    }
  }
}
