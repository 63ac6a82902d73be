// The element in which a list's forms and messages appear, under the button that was pressed.

import { create, withAttributes } from "../release-list/build-list.js";
import controlStyles from "./controls.css";

const PARTS = "button,link,input,status,error,note,reminder";

export interface Panel {
  /** Gets a shadow root of its own, which keeps the look's reset away from the forms. */
  host: HTMLElement;
  /** Moves the panel to a button's row, or else to the end of the list. */
  moveTo(button: HTMLElement | undefined): void;
}

export function createPanel(root: ShadowRoot): Panel {
  const sheet = new CSSStyleSheet();
  // jsdom has no replaceSync, and needs no styles.
  sheet.replaceSync?.(controlStyles);
  root.adoptedStyleSheets.push(sheet);
  const host = withAttributes(create("div"), { class: "panel", exportparts: PARTS });
  // A poster's cell is too narrow for a form, so there the panel gets a row of its own.
  const ownRow = withAttributes(create("li"), { class: "panel-row" });

  function moveTo(button: HTMLElement | undefined): void {
    const item = button?.closest("li");
    if (item?.matches('[data-look="posters"] > *')) {
      ownRow.append(host);
      item.after(ownRow);
    } else {
      (item ?? root.querySelector('[part="root"]'))?.append(host);
      // Prototype.js replaces `remove` with a version that throws for a detached element.
      if (ownRow.parentNode) ownRow.remove();
    }
  }

  moveTo(undefined);
  return { host, moveTo };
}
