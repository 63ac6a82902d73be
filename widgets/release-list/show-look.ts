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

export function showLook(rows: LookRow[], settings: LookSettings): void {
  const { accent, credit, creditText } = settings;
  adoptStyles();
  for (const tag of ownTags()) {
    const list = showList(tag, buildLook(rows, settings, tag), writeList);
    addCredit(list, rows[0] && credit, creditText);
    dropBrokenPosters(list);
    if (accent && list instanceof HTMLElement)
      list.style.setProperty("--movielist-asked-accent", accent);
  }
}
