import listStyles from "../element/lists.css";
import type { Widget, WidgetOptions } from "../element/render-widget.js";
import type { BrowserTexts } from "../element/texts.js";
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
  styles: listStyles + styles,
  Component: Browser,
};
