import type { ElementList, ElementRow } from "../../protocol/release-list/element-list.js";
import { MAX_LIST_FILMS } from "../../protocol/validation/list-limit.js";
import { create, withAttributes } from "../release-list/build-list.js";
import { buildLook } from "../release-list/build-look.js";
import { dropBrokenPosters } from "../release-list/poster.js";
import type { Control } from "./contract.js";
import type { ListRequest } from "./fetch-list.js";

interface Drawing {
  element: HTMLElement;
  controls: Control[];
}

/** The shadow parts of the look's elements, by selector. */
const PARTS = {
  li: "item",
  ".movielist-poster": "poster",
  ".movielist-title": "title",
  ".movielist-date": "detail",
  ".movielist-state": "state",
};

/** Returns the rows to show. An entry for which the server has no film stays as it was written. */
function rowsOf({ rows }: ElementList, { entries, texts }: ListRequest): ElementRow[] {
  return (
    entries?.map(({ text, href = "" }, index) => {
      const row = rows[index];
      if (!row?.film) return { title: text, href, poster: null };
      return row.isUndated && texts?.noDate ? { ...row, state: `${texts.noDate}` } : row;
    }) ?? rows
  );
}

const link = (text: string, href: string, part = "link") =>
  withAttributes(create("a", text), { href, part });

const button = (text: string, label?: string) =>
  withAttributes(create("button", text), {
    type: "button",
    part: "button",
    ...(label && { "aria-label": label }),
  });

/** Builds the list with the looks' renderer, and adds its buttons and links. */
export function drawList(data: ElementList, request: ListRequest): Drawing {
  const { follow, texts = {} } = request;
  const text = (name: string, usual = "", value = "") =>
    `${texts[name] ?? usual}`.replace(/{\w+}/, () => value);
  const rows = rowsOf(data, request);
  const list = buildLook(rows, { ...data, countryText: undefined }, { empty: text("none") });
  dropBrokenPosters(list);
  list.setAttribute("part", "list");
  for (const [selector, part] of Object.entries(PARTS))
    for (const element of list.querySelectorAll(selector)) element.setAttribute("part", part);

  const controls = (follow ? rows : []).flatMap(({ film, title }, index): Control[] => {
    const item = list.children[index];
    if (!film || !item) return [];
    // As in the other widgets, a page that replaces only the visible text has the name built from it.
    const label = texts.follow ? `${texts.follow} {title}` : data.texts.followTitle;
    const own = button(text("follow", data.texts.follow), text("followTitle", label, title));
    item.append(own);
    return [{ button: own, films: [film], title }];
  });

  const links = create(
    "p",
    link(text("addToCalendar", data.texts.addToCalendar), data.calendarUrl),
    data.countryText ? link(text("datesFor", data.countryText, data.country), data.pageUrl) : "",
    data.credit ? link(text("credit", data.creditText), data.credit, "credit") : "",
  );
  const footer = withAttributes(create("div", links), { class: "footer" });
  const element = withAttributes(create("div", list, footer), {
    part: "root",
    lang: data.language,
    ...(data.dir && { dir: data.dir }),
  });
  if (data.accent) element.style.setProperty("--movielist-asked-accent", data.accent);

  // One reminder request takes no more films than a list does.
  if (controls.length > 1 && controls.length <= MAX_LIST_FILMS) {
    const all = button(text("followAll", data.texts.followAll));
    footer.prepend(all);
    controls.push({ button: all, films: controls.flatMap(({ films }) => films) });
  }
  return { element, controls };
}
