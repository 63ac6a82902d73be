import { LIST_NAME } from "./build-list.js";

/** A list with a reference to its script tag. A clone, such as Turbo restores on Back, has none. */
type Placed = Element & { movielistTag?: Element };

/** `mountReleaseList` makes a div with the same class, which is not ours to change. */
const SCRIPT_LIST = `.${LIST_NAME}:not(div)`;

/**
 * Inserts the list into the page, and returns the inserted element. `write` may insert the list's
 * markup at the tag instead, in which case it returns the parsed element.
 */
export function showList(
  tag: HTMLElement,
  built: Element,
  write?: (tag: Element, list: Element) => Element | null | undefined,
): Element {
  const { target } = tag.dataset;
  const list: Placed = (!target && write?.(tag, built)) || built;
  list.movielistTag = tag;

  function place(isParsed: unknown): void {
    if (!list.isConnected) {
      let container: Element | null | undefined;
      try {
        if (target) container = document.querySelector(target);
      } catch {
        // Treat an invalid selector as one that matches nothing.
      }
      if (container) container.replaceChildren(list);
      else if (!target && tag.closest("body")) tag.after(list);
      else if (isParsed) tag.closest("body") ? tag.after(list) : document.body.append(list);
    }
    const next: Placed | null = list.nextElementSibling;
    if (next?.matches(SCRIPT_LIST) && !next.movielistTag?.isConnected) next.remove();
    document.querySelectorAll(SCRIPT_LIST).forEach((each, isLater) => {
      if (isLater) each.removeAttribute("id");
      else each.id = LIST_NAME;
    });
  }

  // The target, the body or a stale list may not be parsed yet, so repeat once parsing is done.
  const isParsed = document.readyState !== "loading";
  place(isParsed);
  if (!isParsed) document.addEventListener("DOMContentLoaded", place);
  return list;
}
