// The heights that snippets reserve. An element has none until its script has loaded, so the page
// below it would shift.

import type { Choices } from "./embed-choices.js";

/** Switches between two heights in em at a window width of 480 pixels, as the list's styles do. */
const wideOrNarrow = (wide: number, narrow: number): string =>
  `clamp(${Math.ceil(wide)}em,(481px - 100vw)*999,${Math.ceil(narrow)}em)`;

/** The list's values must match widgets/list-element/list.css. */
function listHeight(films: number, look: string | undefined, hasButtons: boolean): string {
  const footer = hasButtons ? 4.3 : 3.4;
  if (look !== "posters") return wideOrNarrow(films * 5.82 + footer, films * 6.75 + footer + 2);
  // The grid has five columns in a blog's text column, and three on a phone.
  const row = hasButtons ? 21 : 18.5;
  return wideOrNarrow(Math.ceil(films / 5) * row + footer, Math.ceil(films / 3) * row + footer + 2);
}

/** Returns the `min-height` of a snippet's element. The release browser grows, so it has none. */
export function reservedHeight(
  { widget, look, limit = 0 }: Partial<Choices>,
  films: number,
): string | undefined {
  // The follow button's value must match follow.css.
  if (widget === "follow") return "clamp(max(10em,140px),800px - 100vw,max(13em,182px))";
  if (widget === "manager") return "34em";
  if (widget === "browser") return undefined;
  return widget === "own" ? listHeight(films, look, true) : listHeight(limit, look, false);
}
