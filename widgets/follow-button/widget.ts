import offerStyles from "../components/offers.css";
import type { Widget, WidgetOptions } from "../element/render-widget.js";
import type { FollowTexts } from "../element/texts.js";
import styles from "./follow.css";
import { Follow } from "./follow-button.js";

export interface FollowButtonOptions extends WidgetOptions<FollowTexts> {
  /** A title, an IMDb id, or a film's address on the server, IMDb, TMDB or Letterboxd. */
  movie?: string;
  /** The movie's id on the server, in place of `movie`. */
  movieId?: number | string;
  /** Shows the film's poster and the services' logos. The page's CSP must allow their host. */
  posters?: boolean;
}

export const followButton: Widget = {
  tag: "movielist-follow",
  attributes: ["movie", "movie-id", "posters"],
  styles: offerStyles + styles,
  Component: Follow,
};
