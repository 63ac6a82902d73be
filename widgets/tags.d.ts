import type { Interest, ReminderFields } from "../protocol/types.js";
import type {
  BrowserTexts,
  FollowTexts,
  ListTexts,
  ManagerTexts,
  SharedTexts,
} from "./element/texts.js";

interface AccountDetail {
  login?: string;
  interests: Interest[];
}

interface Events {
  "movielist:login": CustomEvent<AccountDetail>;
  "movielist:logout": CustomEvent<AccountDetail>;
  "movielist:change": CustomEvent<AccountDetail>;
  "movielist:reminder": CustomEvent<{ movies: Pick<ReminderFields, "movie_id" | "tmdb_id">[] }>;
  "movielist:save": CustomEvent<{ rows: number }>;
  "movielist:restore": CustomEvent<{ rows: number }>;
}

interface SharedProperties<Texts> {
  site?: string;
  locale?: string;
  region?: string;
  /** Overrides any of the widget's texts. Accepts an object or its JSON string. */
  texts?: Partial<Texts & SharedTexts> | string;
}

interface ManagerProperties extends SharedProperties<ManagerTexts> {
  posters?: boolean | string;
}

interface BrowserProperties extends SharedProperties<BrowserTexts> {
  format?: string;
}

interface FollowProperties extends SharedProperties<FollowTexts> {
  movie?: string;
  movieId?: number | string;
  posters?: boolean | string;
}

interface ListProperties extends SharedProperties<ListTexts> {
  /** The films, in place of children. Accepts an array or its JSON string. */
  movies?: readonly (string | number)[] | string;
  follow?: boolean | string;
  look?: "card" | "posters";
  accent?: string;
  limit?: number | string;
  format?: string;
  pick?: "popular";
  user?: number | string;
  feedKey?: string;
}

/** Next refuses a JSX prop with a colon in its name. There, use a ref and `addEventListener`. */
type Listeners = { [Name in keyof Events as `on${Name}`]?: (event: Events[Name]) => void };

/** Common attributes, typed loosely enough for any framework. */
type Common = Partial<Record<"id" | "class" | "className", string>> &
  Partial<Record<"lang" | "dir" | "slot" | "title", string>> &
  Partial<Record<"key" | "ref" | "style" | "hidden" | "children", unknown>>;

/** A framework's global attributes. They are inferred, since the framework may not be installed. */
type GlobalAttributes<Elements> = Elements extends { span: infer Span } ? Span : unknown;

type Attributes<Elements, Own> = Omit<GlobalAttributes<Elements>, keyof Common | keyof Own> &
  Common &
  Listeners &
  Own;

interface Tags<Elements> {
  "movielist-interests": Attributes<Elements, ManagerProperties>;
  "movielist-browser": Attributes<Elements, BrowserProperties>;
  // Use the attribute name `movie-id`, since server-side rendering can set only attributes.
  "movielist-follow": Attributes<
    Elements,
    Omit<FollowProperties, "movieId"> & { "movie-id"?: number | string }
  >;
  "movielist-releases": Attributes<
    Elements,
    Omit<ListProperties, "feedKey"> & { "feed-key"?: string }
  >;
}

declare global {
  interface HTMLElementTagNameMap {
    "movielist-interests": HTMLElement & ManagerProperties;
    "movielist-browser": HTMLElement & BrowserProperties;
    "movielist-follow": HTMLElement & FollowProperties;
    "movielist-releases": HTMLElement & ListProperties;
  }
  interface GlobalEventHandlersEventMap extends Events {}
}

declare module "react" {
  namespace JSX {
    interface IntrinsicElements extends Tags<IntrinsicElements> {}
  }
}

declare module "preact" {
  namespace JSX {
    interface IntrinsicElements extends Tags<IntrinsicElements> {}
  }
}
