// What the embed page's form asks, and which of its questions count for an answer so far.
import * as v from "valibot";
import { HEX_COLOR } from "../../protocol/release-list/accent.js";
import { LOOKS } from "../../protocol/release-list/looks.js";
import { queryText } from "../http/paging.js";
import { LIMITS } from "../limits/limits.js";

export const PLACES = ["script", "address", "frame", "markdown", "forum", "static"] as const;
export type Place = (typeof PLACES)[number];

const WIDGETS = ["releases", "mine", "follow", "manager", "browser"] as const;
export type Widget = (typeof WIDGETS)[number];

const WIDGETS_BY_PLACE: Record<Place, readonly Widget[]> = {
  script: WIDGETS,
  address: ["releases", "mine", "follow"],
  frame: ["releases", "mine", "follow"],
  markdown: ["releases", "mine"],
  forum: ["releases", "mine"],
  static: ["releases"],
};

/** A user's own list needs sharing to be on. */
export const widgetsFor = (place: Place, isSharing: boolean): Widget[] =>
  WIDGETS_BY_PLACE[place].filter((widget) => widget !== "mine" || isSharing);

const DEFAULT_LIMIT = 5;

const oneOf = <const Option extends string>(options: readonly Option[], fallback: Option) =>
  v.fallback(v.picklist(options), fallback);
const checkbox = v.pipe(
  v.optional(v.string(), ""),
  v.transform((value) => value !== ""),
);

/** The form asks again at each key, so a half-typed value stands for the usual one. */
export const choicesQuery = v.object({
  where: oneOf(PLACES, "script"),
  widget: oneOf(WIDGETS, "releases"),
  movie: v.optional(queryText),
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
  // The soonest few of a whole catalogue are films of today that nobody knows.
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

/** The form shows only these, and the snippet takes nothing else. */
export function questionsFor({ where, widget, look }: Choices): Record<Question, boolean> {
  const isList = widget === "releases" || widget === "mine";
  const isStatic = where === "static";
  const isElement = where === "script" && !isList;
  const isScriptList = isList && (where === "script" || isStatic);
  const isPlain = isScriptList && look === "plain";
  const takesAccent = !isPlain && where !== "markdown" && where !== "forum";
  return {
    where: true,
    widget: !isStatic,
    movie: widget === "follow",
    look: isScriptList,
    limit: isList,
    pick: widget === "releases" && !isStatic,
    // An element goes by its visitor's country.
    region: !isElement,
    format: isList && !isStatic,
    locale: true,
    theme: where !== "script" && !isStatic,
    has_accent: takesAccent,
    accent: takesAccent,
    empty: isScriptList,
    show_format: isPlain,
    links: isPlain && !isStatic,
    posters: (isPlain && !isStatic) || (isElement && widget !== "browser"),
  };
}
