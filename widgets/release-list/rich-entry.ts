// The entry of /releases.js?show=links,posters. The server puts the data in place of RELEASE_LIST.
import type { ReleaseList } from "../../protocol/release-script.js";
import { buildList, create } from "./build-list.js";
import { addCredit } from "./credit.js";
import { ownTags } from "./own-tags.js";
import { showList } from "./show-list.js";
import { writeList } from "./write-list.js";

declare const RELEASE_LIST: ReleaseList;

const { rows, credit, creditText, links, posters } = RELEASE_LIST;
const POSTER_CLASS = "movielist-poster";
/** The box has its size before its image loads, and with none, so that nothing shifts. */
const BOX =
  "display:inline-block;width:var(--movielist-poster-width,2.5em);aspect-ratio:2/3;position:relative;" +
  "margin-block:.15em;margin-inline-end:.6em;vertical-align:middle;background:#8883";
const IMAGE = "position:absolute;inset:0;width:100%;height:100%;margin:0;object-fit:cover";

function withAttributes(element: HTMLElement, attributes: Record<string, string>): HTMLElement {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

function decorate(item: HTMLElement, index: number): void {
  const [_time, _dash, title] = item.childNodes;
  const [href, src] = [links?.[index], posters?.[index]];
  if (href) title?.replaceWith(withAttributes(create("a", title.cloneNode(true)), { href }));
  if (!posters) return;
  const box = withAttributes(create("span"), { class: POSTER_CLASS });
  const image = {
    alt: "",
    width: "40",
    height: "60",
    loading: "lazy",
    referrerpolicy: "no-referrer",
  };
  if (src) box.append(withAttributes(create("img"), { ...image, src }));
  item.prepend(box);
}

for (const tag of ownTags()) {
  const built = buildList(rows, tag);
  const items = [...built.querySelectorAll("li")];
  (tag.dataset.order === "asc" ? items : items.reverse()).forEach(decorate);
  const list = showList(tag, built, writeList);
  addCredit(list, credit, creditText);
  // Set after writing, since a strict CSP refuses a style attribute in markup.
  for (const box of list.querySelectorAll<HTMLElement>(`.${POSTER_CLASS}`)) box.style.cssText = BOX;
  for (const image of list.querySelectorAll("img")) image.style.cssText = IMAGE;
}
