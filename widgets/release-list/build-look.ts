import { initialOf, type LookRow, type LookSettings } from "../../protocol/release-list/looks.js";
import { create, LIST_NAME, localDay, withAttributes } from "./build-list.js";
import { createPoster } from "./poster.js";

const part = (name: string, ...children: (Node | string)[]): HTMLElement =>
  withAttributes(create("span", ...children), { class: `movielist-${name}` });

function buildRow(row: LookRow, locale: string | undefined): HTMLElement {
  const { title, href, released_on, state } = row;
  const poster = withAttributes(createPoster(row.poster), {
    "aria-hidden": "true",
    "data-initial": initialOf(title),
  });
  const time = withAttributes(create("time", localDay(released_on, locale) ?? row.dayText), {
    datetime: released_on,
  });
  // The spaces separate the words when there are no styles, as in a browser's reader mode.
  const text = part(
    "text",
    create(
      "span",
      withAttributes(part("title", title), { dir: "auto" }),
      " ",
      part("date", create("bdi", time), part("dot", " \xb7 "), create("bdi", row.formatText)),
    ),
    ...(state ? [" ", part("state", create("bdi", state))] : []),
  );
  const film = withAttributes(create("a", poster, text), {
    class: "movielist-film",
    ...(href && { href }),
  });
  return withAttributes(create("li", film), { "data-format": row.format });
}

export function buildLook(rows: LookRow[], settings: LookSettings, tag: HTMLElement): HTMLElement {
  const { empty, locale, order } = tag.dataset;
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
