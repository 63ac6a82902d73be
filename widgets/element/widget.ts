import type { SharedTexts } from "./texts.js";

export interface WidgetOptions<Texts> {
  /** The base URL of the MovieList server. */
  site: string;
  /**
   * The language of the widget's texts, dates and film titles.
   * @default the nearest `lang` attribute
   */
  locale?: string;
  /**
   * The country whose release dates are shown.
   * @default the visitor's country, or else the server's first country
   */
  region?: string;
  /** Overrides any of the widget's texts, by name. */
  texts?: Partial<Texts & SharedTexts>;
}

/** The combined options of all widgets. */
export interface Options {
  site: string;
  locale?: string;
  texts?: Record<string, unknown>;
  format?: string;
  region?: string;
  posters?: boolean;
  movie?: string;
  movieId?: number | string;
  movies?: unknown;
  follow?: boolean;
  look?: string;
  accent?: string;
  limit?: number | string;
  pick?: string;
  user?: number | string;
  feedKey?: string;
}

export interface Widget {
  tag: string;
  /** The element's attributes, other than those that all widgets share. */
  attributes: string[];
  /** Shows the widget in the shadow root of `host`, and returns the function that stops it. */
  start(host: HTMLElement, options: Options): () => void;
}
