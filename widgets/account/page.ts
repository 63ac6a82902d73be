import type { PageValues } from "./state.js";

/**
 * The plain data that the widgets' bundles share on a page. Later releases may add fields, but must
 * keep these.
 */
export interface Page {
  /** Replaced at each change, and followed by a "page" signal. */
  values: PageValues;
  /** Settles when accounts may load, since a widget of release 1.0 or 1.1 may be finishing a login. */
  start?: Promise<unknown>;
  /** The id of the user whose time zone this page has already tried to set. */
  zoneSentFor?: number;
}
