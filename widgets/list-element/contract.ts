// What /widgets/list.js and the code for following, which it loads later, know of each other. A cached
// copy of either can meet a newer copy of the other, so later releases may only add to this.

import type { RowFilm } from "../../protocol/release-list/element-list.js";
import type { Options } from "../element/widget.js";

/** A Follow button that the list has drawn. */
export interface Control {
  button: HTMLElement;
  films: RowFilm[];
  /** The film's title, on a row's button. "Follow all" has none. */
  title?: string;
}

export interface DrawnList {
  options: Options;
  /** Holds one element with the part "root". A row's button is a child of that row's `li`. */
  root: ShadowRoot;
  /** Shows the dates of the visitor's country. Undefined leaves the choice to the server. */
  showRegion(region: string | undefined): void;
  /** Loads the list again, past the browser's cache. */
  reload(): void;
}

export interface ListFollowing {
  /** Called with the new buttons whenever the list has been drawn again. */
  show(controls: Control[]): void;
  press(control: Control): void;
  stop(): void;
}

export interface FollowingModule {
  startFollowing(list: DrawnList, controls: Control[]): ListFollowing;
}

export type LoadFollowing = (site: string) => Promise<FollowingModule>;
