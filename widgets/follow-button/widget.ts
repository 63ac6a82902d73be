import offerStyles from "../components/offers.css";
import { renderWidget } from "../element/render-widget.js";
import type { FollowTexts } from "../element/texts.js";
import type { Widget, WidgetOptions } from "../element/widget.js";
import styles from "./follow.css";
import { Follow } from "./follow-button.js";

export interface FollowButtonOptions extends WidgetOptions<FollowTexts> {
  /**
   * The film: a title, an IMDb id, or the URL of its page on the server, IMDb, TMDB or Letterboxd.
   */
  movie?: string;
  /** The movie's id on the server, as an alternative to `movie`. */
  movieId?: number | string;
  /** Shows the poster and streaming services' logos. The page's CSP must allow their hosts. */
  posters?: boolean;
}

export const followButton: Widget = {
  tag: "movielist-follow",
  attributes: ["movie", "movie-id", "posters"],
  start: (host, options) =>
    renderWidget({ styles: offerStyles + styles, Component: Follow }, host, options),
};
