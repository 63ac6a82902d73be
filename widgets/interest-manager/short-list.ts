import type { ComponentChildren } from "preact";
import { button, html } from "../shell/html.js";
import type { ManagerShell } from "./panel.js";

/**
 * Shows the first rows, and the rest on request. It draws them again only when `items` or
 * `stamp` is another, which keeps typing quick beside thousands of rows.
 */
export function shortList<T>(
  { say, update, root }: ManagerShell,
  firstRows: number,
  row: (item: T) => ComponentChildren,
): (items: T[], stamp?: unknown) => ComponentChildren {
  let shown = firstRows;
  let drawn: [items: T[], stamp: unknown, view: ComponentChildren] | undefined;

  function showAll(): void {
    // The button goes, so the list takes the focus.
    const list = root.activeElement?.previousElementSibling;
    if (list instanceof HTMLElement) list.focus({ preventScroll: true });
    shown = Infinity;
    drawn = undefined;
    update();
  }

  return (items, stamp) => {
    if (drawn?.[0] !== items || drawn[1] !== stamp) {
      const view = html`<ul part="list" tabindex="-1">${items.slice(0, shown).map(row)}</ul>
        ${items.length > shown && button(say("showAll", items.length), showAll, { part: "link" })}`;
      drawn = [items, stamp, view];
    }
    return drawn[2];
  };
}
