import { initialOf, type LookRow, type LookSettings } from "../../protocol/release-list/looks.js";
import { create, LIST_NAME, localDay, withAttributes } from "./build-list.js";
import { createPoster } from "./poster.js";

const part = (name: string, ...children: (Node | string)[]): HTMLElement =>
  withAttributes(create("span", ...children), { class: `movielist-${name}` });

function buildDate(row: LookRow, locale: string | undefined): HTMLElement[] {
  const { released_on, dayText = "", formatText = "", detail } = row;
  if (!released_on) return detail ? [part("date", create("bdi", detail))] : [];
  const text = detail ?? localDay(released_on, locale) ?? dayText;
  const day = create("bdi", withAttributes(create("time", text), { datetime: released_on }));
  return [part("date", day, ...(detail ? [] : [part("dot", " \xb7 "), create("bdi", formatText)]))];
}

function buildRow(row: LookRow, locale: string | undefined): HTMLElement {
  const { title, href, state, format } = row;
  const poster = withAttributes(createPoster(row.poster), {
    "aria-hidden": "true",
    "data-initial": initialOf(title),
  });
  // The spaces separate the words when there are no styles, as in a browser's reader mode.
  const name = withAttributes(part("title", title), { dir: "auto" });
  const date = [" ", ...buildDate(row, locale)];
  const label = state ? [" ", part("state", create("bdi", state))] : [];
  // A line such as "Next: …" continues the state, so it comes after it.
  const text = row.detail
    ? part("text", create("span", name), ...label, ...date)
    : part("text", create("span", name, ...date), ...label);
  const film = withAttributes(create("a", poster, text), {
    class: "movielist-film",
    ...(href && { href }),
  });
  return withAttributes(create("li", film), format ? { "data-format": format } : {});
}

/** The `data-` attributes of a script tag. */
type TagOptions = Partial<Record<"empty" | "locale" | "order", string>>;

export function buildLook(
  rows: LookRow[],
  settings: LookSettings,
  { empty, locale, order }: TagOptions,
): HTMLElement {
  const items = rows.map((row) => buildRow(row, locale));
  const list = items[0]
    ? // Safari drops the list semantics of a list without markers, unless the role is explicit.
      withAttributes(create("ol", ...(order === "desc" ? items.reverse() : items)), {
        role: "list",
      })
    : create("p", create("bdi", empty || settings.emptyText));
  return withAttributes(list, {
    class: LIST_NAME,
    "data-look": settings.look,
    // Don't set `lang` on the `data-empty` text, which is in the page's language.
    ...((items[0] || !empty) && { lang: settings.language }),
    // The style sheet shows this, so that every child of the list is still a film or the credit.
    ...(items[0] && settings.countryText && { "data-country": settings.countryText }),
    ...(settings.dir && { dir: settings.dir }),
  });
}
