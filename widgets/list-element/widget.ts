import type { ListTexts } from "../element/texts.js";
import type { Widget, WidgetOptions } from "../element/widget.js";
import type { LoadFollowing } from "./contract.js";
import { startList } from "./start-list.js";

export interface ReleaseListOptions extends WidgetOptions<ListTexts> {
  /**
   * Your own films, in your order, up to 50. Each is a title, an IMDb id, the URL of its page on the
   * server, IMDb, TMDB or Letterboxd, or a movie's id as a number.
   */
  movies?: readonly (string | number)[];
  /** Adds a Follow button to each row, and "Follow all". */
  follow?: boolean;
  /** @default "card" */
  look?: "card" | "posters";
  /** The colour of states and buttons, as six hex digits. */
  accent?: string;
  /** Without `movies`: how many films to show. */
  limit?: number | string;
  /** Without `movies`: the formats to show, separated by commas. */
  format?: string;
  /** Without `movies`: "popular" shows the most popular films of the next 30 days. */
  pick?: "popular";
  /** Without `movies`: the id of the user whose followed releases are shown. */
  user?: number | string;
  /** The feed key of a `user` who does not share their list. Every visitor can read it. */
  feedKey?: string;
}

export const listWidget = (loadFollowing: LoadFollowing): Widget => ({
  tag: "movielist-releases",
  attributes: ["movies", "follow", "look", "accent", "limit", "format", "pick", "user", "feed-key"],
  start: (host, options) => startList(host, options, loadFollowing),
});
