import listStyles from "../element/lists.css";
import { renderWidget } from "../element/render-widget.js";
import type { BrowserTexts } from "../element/texts.js";
import type { Widget, WidgetOptions } from "../element/widget.js";
import styles from "./browser.css";
import { Browser } from "./browser.js";

export interface ReleaseBrowserOptions extends WidgetOptions<BrowserTexts> {
  /**
   * The initially selected format.
   * @default all formats
   */
  format?: string;
}

export const releaseBrowser: Widget = {
  tag: "movielist-browser",
  attributes: ["format"],
  start: (host, options) =>
    renderWidget({ styles: listStyles + styles, Component: Browser }, host, options),
};
