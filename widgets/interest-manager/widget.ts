import offerStyles from "../components/offers.css";
import listStyles from "../element/lists.css";
import { renderWidget } from "../element/render-widget.js";
import type { ManagerTexts } from "../element/texts.js";
import type { Widget, WidgetOptions } from "../element/widget.js";
import controlStyles from "./controls.css";
import filmStyles from "./films.css";
import styles from "./manager.css";
import { Manager } from "./manager.js";

export interface InterestManagerOptions extends WidgetOptions<ManagerTexts> {
  /** Shows posters and streaming services' logos. The page's CSP must allow their hosts. */
  posters?: boolean;
}

export const interestManager: Widget = {
  tag: "movielist-interests",
  attributes: ["posters"],
  start: (host, options) =>
    renderWidget(
      {
        styles: listStyles + offerStyles + controlStyles + styles + filmStyles,
        Component: Manager,
      },
      host,
      options,
    ),
};
