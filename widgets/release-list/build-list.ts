import { RIGHT_TO_LEFT } from "../../protocol/language/bidi.js";
import type { ReleaseRow } from "../../protocol/release-list/release-script.js";
import type { Day } from "../../protocol/types.js";

export const LIST_NAME = "movielist-releases";

export function create(name: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(name);
  element.append(...children);
  return element;
}

export function withAttributes(
  element: HTMLElement,
  attributes: Record<string, string>,
): HTMLElement {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

export function localDay(day: Day, locale: string | undefined): string | undefined {
  try {
    // Format in UTC: a day parses as midnight UTC, which is the previous day in zones west of UTC.
    if (locale)
      return new Date(day).toLocaleDateString(locale, { dateStyle: "medium", timeZone: "UTC" });
  } catch {
    // An invalid locale must not break the list.
  }
  return undefined;
}

export function buildList(rows: ReleaseRow[], tag: HTMLElement): HTMLElement {
  const options = tag.dataset;
  const list = !rows[0] && options.empty ? create("p", options.empty) : create("ol");
  const showsFormat = (options.showFormat ?? "false") !== "false";
  const isRightToLeft = getComputedStyle(tag).direction === "rtl";
  list.className = LIST_NAME;
  for (const [day, name, ...formatAndNote] of rows) {
    const time = create(
      "time",
      localDay(day, options.locale) ?? day.replace(/(.*)-(.*)-(.*)/, "$2/$3/$1"),
    );
    // Use <bdi> only if the page or title is right-to-left, so that other pages' markup is
    // unchanged.
    const title = isRightToLeft || RIGHT_TO_LEFT.test(name) ? create("bdi", name) : name;
    const item = create(
      "li",
      time,
      " - ",
      title,
      showsFormat ? ` (${formatAndNote.join(", ")})` : "",
    );
    time.setAttribute("datetime", day);
    item.setAttribute("data-format", formatAndNote[0]);

    list[options.order === "asc" ? "append" : "prepend"](item);
  }
  return list;
}
