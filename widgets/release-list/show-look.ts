import type { LookRow, LookSettings } from "../../protocol/release-list/looks.js";
import { buildLook } from "./build-look.js";
import { addCredit } from "./credit.js";
import styles from "./looks.css";
import { ownTags } from "./own-tags.js";
import { dropBrokenPosters } from "./poster.js";
import { showList } from "./show-list.js";
import { writeList } from "./write-list.js";

type Sheet = CSSStyleSheet & { movielistStyles?: string };

/** Uses a constructed stylesheet, which a strict CSP allows, unlike a style element. */
function adoptStyles(): void {
  const sheets: Sheet[] = document.adoptedStyleSheets;
  // A browser without adoptedStyleSheets shows the list unstyled.
  if (!sheets || sheets.some((sheet) => sheet.movielistStyles === styles)) return;
  const sheet: Sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  sheet.movielistStyles = styles;
  sheets.push(sheet);
}

/**
 * Many themes make the text column by giving each child of a post a maximum width and automatic
 * margins. The look's reset removes those from the list, so this copies them from its script tag.
 */
function keepToColumn(list: HTMLElement, tag: HTMLElement): void {
  function copy(): void {
    const { maxWidth, marginLeft, marginRight } = getComputedStyle(tag);
    const hasColumn = list.parentNode === tag.parentNode && maxWidth !== "none";
    list.style.maxWidth = hasColumn ? maxWidth : "";
    list.style.marginLeft = hasColumn ? marginLeft : "";
    list.style.marginRight = hasColumn ? marginRight : "";
  }
  copy();
  // The theme's styles may arrive later, and its column may depend on the window's width.
  for (const event of ["load", "resize"]) window.addEventListener(event, copy);
}

export function showLook(rows: LookRow[], settings: LookSettings): void {
  const { accent, credit, creditText } = settings;
  adoptStyles();
  for (const tag of ownTags()) {
    const list = showList(tag, buildLook(rows, settings, tag.dataset), writeList);
    addCredit(list, rows[0] && credit, creditText);
    dropBrokenPosters(list);
    if (!(list instanceof HTMLElement)) continue;
    if (accent) list.style.setProperty("--movielist-asked-accent", accent);
    keepToColumn(list, tag);
  }
}
