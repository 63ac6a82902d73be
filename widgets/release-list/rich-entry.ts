// Entry point of /releases.js?show=links,posters. The server replaces RELEASE_LIST with the data.
import type { ReleaseList } from "../../protocol/release-list/release-script.js";
import { buildList, create, withAttributes } from "./build-list.js";
import { addCredit } from "./credit.js";
import { ownTags } from "./own-tags.js";
import { createPoster, dropBrokenPosters, POSTER_CLASS } from "./poster.js";
import { showList } from "./show-list.js";
import { writeList } from "./write-list.js";

declare const RELEASE_LIST: ReleaseList;

const { rows, credit, creditText, links, posters } = RELEASE_LIST;
/** The text is in its own column, so that a long title does not wrap under the poster. */
const ROW =
  "display:inline-flex;align-items:center;gap:.6em;margin-block:.15em;vertical-align:middle";
/** A fixed-size box, so that the layout doesn't shift if the image is loading or missing. */
const BOX =
  "flex:none;width:var(--movielist-poster-width,2.5em);aspect-ratio:2/3;position:relative;background:#8883";
const IMAGE = "position:absolute;inset:0;width:100%;height:100%;margin:0;object-fit:cover";

function decorate(item: HTMLElement, index: number): void {
  const [_time, _dash, title] = item.childNodes;
  const href = links?.[index];
  if (href) title?.replaceWith(withAttributes(create("a", title.cloneNode(true)), { href }));
  if (posters)
    item.append(create("span", createPoster(posters[index]), create("span", ...item.childNodes)));
}

for (const tag of ownTags()) {
  const built = buildList(rows, tag);
  const items = [...built.querySelectorAll("li")];
  (tag.dataset.order === "asc" ? items : items.reverse()).forEach(decorate);
  const list = showList(tag, built, writeList);
  addCredit(list, credit, creditText);
  dropBrokenPosters(list);
  // Set styles after the list is written, since a strict CSP blocks style attributes in markup.
  for (const box of list.querySelectorAll<HTMLElement>(`.${POSTER_CLASS}`)) {
    box.style.cssText = BOX;
    if (box.parentElement) box.parentElement.style.cssText = ROW;
  }
  for (const image of list.querySelectorAll("img")) image.style.cssText = IMAGE;
}
