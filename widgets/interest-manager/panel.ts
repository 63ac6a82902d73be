import type { Shell, View } from "../shell/shell.js";
import type { ManagerTexts } from "./texts.js";

export type ManagerShell = Shell<ManagerTexts>;

export interface Panel {
  heading: keyof ManagerTexts;
  /** The text of the link that it folds to while it has no content. */
  link?: keyof ManagerTexts;
  /** What that link does. By default it opens the panel. */
  fill?(): unknown;
  hasContent(): boolean;
  view: View;
}

export const withYear = (title: string, year?: number | null): string =>
  year ? `${title} (${year})` : title;
