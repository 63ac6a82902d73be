// The questions of the embed page's form, and which of them apply given the current answers.
import * as v from "valibot";
import { HEX_COLOR } from "../../protocol/release-list/accent.js";
import { LOOKS } from "../../protocol/release-list/looks.js";
import { queryText } from "../http/paging.js";
import { LIMITS } from "../limits/limits.js";

export const PLACES = ["script", "app", "address", "frame", "markdown", "forum", "static"] as const;
export type Place = (typeof PLACES)[number];

const WIDGETS = ["releases", "own", "mine", "follow", "manager", "browser"] as const;
export type Widget = (typeof WIDGETS)[number];

const WIDGETS_BY_PLACE: Record<Place, readonly Widget[]> = {
  script: WIDGETS,
  app: WIDGETS,
  address: ["releases", "own", "mine", "follow"],
  frame: ["releases", "own", "mine", "follow"],
  markdown: ["releases", "own", "mine"],
  forum: ["releases", "own", "mine"],
  static: ["releases"],
};

/** Returns the widgets available for a place. A user's own list requires sharing to be on. */
export const widgetsFor = (place: Place, isSharing: boolean): Widget[] =>
  WIDGETS_BY_PLACE[place].filter((widget) => widget !== "mine" || isSharing);

const DEFAULT_LIMIT = 5;

const oneOf = <const Option extends string>(options: readonly Option[], fallback: Option) =>
  v.fallback(v.picklist(options), fallback);
const checkbox = v.pipe(
  v.optional(v.string(), ""),
  v.transform((value) => value !== ""),
);

/** The form is submitted on every keystroke, so an invalid value falls back to the default. */
export const choicesQuery = v.object({
  where: oneOf(PLACES, "script"),
  widget: oneOf(WIDGETS, "releases"),
  movie: v.optional(queryText),
  films: v.optional(v.string(), ""),
  look: oneOf([...LOOKS, "plain"], "card"),
  limit: v.fallback(
    v.pipe(
      v.string(),
      v.transform((digits) => Math.min(Number.parseInt(digits, 10), LIMITS.pageSize)),
      v.number(),
      v.minValue(1),
    ),
    DEFAULT_LIMIT,
  ),
  // Popular is the default, since the soonest films of a large catalogue are mostly obscure.
  pick: oneOf(["popular", "soonest"], "popular"),
  region: queryText,
  format: queryText,
  locale: queryText,
  theme: oneOf(["", "dark"], ""),
  has_accent: checkbox,
  accent: v.fallback(v.optional(v.pipe(v.string(), v.regex(HEX_COLOR))), undefined),
  empty: queryText,
  show_format: checkbox,
  links: checkbox,
  posters: checkbox,
});

export type Choices = v.InferOutput<typeof choicesQuery> & { movie: string; accent: string };
export type Question = keyof Choices;

/**
 * Whether the snippet is a custom element. A plain site gets a list of releases as a script instead,
 * which takes one request less.
 */
export const usesElement = ({ where, widget }: Partial<Choices>): boolean =>
  where === "app" || (where === "script" && widget !== "releases" && widget !== "mine");

/** Returns which questions apply. The form hides the others, and the snippet ignores them. */
export function questionsFor({ where, widget, look }: Choices): Record<Question, boolean> {
  const isList = widget === "releases" || widget === "mine";
  const isStatic = where === "static";
  const isElement = usesElement({ where, widget });
  const isListElement = isElement && (isList || widget === "own");
  const isScriptList = isList && (where === "script" || isStatic);
  const isPlain = isScriptList && look === "plain";
  const takesAccent = !isPlain && where !== "markdown" && where !== "forum";
  return {
    where: true,
    widget: !isStatic,
    movie: widget === "follow",
    films: widget === "own",
    look: isScriptList || isListElement,
    limit: isList,
    pick: widget === "releases" && !isStatic,
    // A custom element uses its visitor's country.
    region: !isElement,
    format: isList && !isStatic,
    locale: true,
    theme: !isElement && !isScriptList,
    has_accent: takesAccent,
    accent: takesAccent,
    empty: isScriptList,
    show_format: isPlain,
    links: isPlain && !isStatic,
    posters: (isPlain && !isStatic) || (isElement && (widget === "follow" || widget === "manager")),
  };
}
