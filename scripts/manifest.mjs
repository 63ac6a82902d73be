// The content of dist/custom-elements.json, which describes the tags to editors and tools. A test
// checks it against the elements and docs/embedding.md.

/** @typedef {[name: string, description: string, type?: string]} Entry */

/** @type {Entry[]} */
const SHARED_ATTRIBUTES = [
  ["site", "URL of the MovieList server. Defaults to the server that the script was loaded from."],
  [
    "locale",
    "Language of the widget's text, dates and film titles. Defaults to the nearest `lang` attribute.",
  ],
  [
    "texts",
    "Overrides the widget's texts by name. JSON as an attribute, an object as a property.",
    "object | string",
  ],
  [
    "region",
    "Code of the country whose release dates are shown. Defaults to the visitor's country.",
  ],
];

const ACCOUNT_EVENT = "CustomEvent<{ login?: string; interests: Interest[] }>";
const POSITION_EVENT = "CustomEvent<{ rows: number }>";

/** @type {Entry[]} */
const SHARED_EVENTS = [
  [
    "movielist:login",
    "Fired when the visitor logs in, or is found to be logged in already.",
    ACCOUNT_EVENT,
  ],
  [
    "movielist:logout",
    "Fired when the visitor logs out, or their key expires or is revoked.",
    ACCOUNT_EVENT,
  ],
  ["movielist:change", "Fired when the visitor's list of interests changes.", ACCOUNT_EVENT],
  [
    "movielist:reminder",
    "Fired when the server has accepted a request to follow films by email address.",
    "CustomEvent<{ movies: { movie_id?: number; tmdb_id?: number }[] }>",
  ],
];

/** @type {Entry[]} */
const CSS_PROPERTIES = [
  ["--movielist-accent", "Colour of buttons and links."],
  ["--movielist-border", "Colour of borders and dividers."],
  ["--movielist-error", "Colour of the marker next to an error message."],
  ["--movielist-radius", "Corner radius."],
];

const SHARED_PARTS =
  "root item title detail button link input status error credit state poster note runtime";
const LIST_PARTS = "panel heading list";

/** @type {{ tag: string, file: string, name: string, description: string, attributes: Entry[], events?: Entry[], parts: string }[]} */
const ELEMENTS = [
  {
    tag: "movielist-interests",
    file: "interest-manager.js",
    name: "InterestManagerElement",
    description: "Lets visitors log in and manage the movies and people that they follow.",
    attributes: [["posters", "Shows film posters and streaming service logos.", "boolean"]],
    parts: `${SHARED_PARTS} ${LIST_PARTS} listbox option invitation subheading news offers`,
  },
  {
    tag: "movielist-browser",
    file: "release-browser.js",
    name: "ReleaseBrowserElement",
    description: "Lists upcoming releases by month, with follow buttons.",
    attributes: [["format", "Release format that is initially selected. Defaults to all formats."]],
    events: [
      [
        "movielist:save",
        "Fired after the visitor's position in the list is saved.",
        POSITION_EVENT,
      ],
      [
        "movielist:restore",
        "Fired after the visitor's saved position in the list is restored.",
        POSITION_EVENT,
      ],
    ],
    parts: `${SHARED_PARTS} ${LIST_PARTS} filter reminder`,
  },
  {
    tag: "movielist-follow",
    file: "follow.js",
    name: "FollowButtonElement",
    description: "Shows one film's next release date, with a button to follow the film.",
    attributes: [
      [
        "movie",
        "The film to show: a title, an IMDb id, or its URL on the MovieList server, IMDb, TMDB or Letterboxd.",
      ],
      ["movie-id", "The film's id on the MovieList server. An alternative to `movie`."],
      ["posters", "Shows the film's poster and streaming service logos.", "boolean"],
    ],
    parts: `${SHARED_PARTS} hint reminder calendars offers`,
  },
  {
    tag: "movielist-releases",
    file: "list.js",
    name: "ReleaseListElement",
    description: "Shows the films in its `<li>` children, or else upcoming releases.",
    attributes: [
      [
        "movies",
        "The films, in place of children. JSON as an attribute, an array as a property.",
        "(string | number)[] | string",
      ],
      ["follow", "Adds a Follow button to each row, and one that follows all.", "boolean"],
      ["look", "`card`, which is the default, or `posters`."],
      ["accent", "Colour of states and buttons, as six hex digits."],
      ["limit", "How many films to show, if the element names none."],
      ["format", "The release formats to show, if the element names no films."],
      ["pick", "`popular` shows the most popular films of the next 30 days."],
      ["user", "Id of the user whose followed releases are shown."],
      ["feed-key", "Feed key of a user who does not share their list."],
    ],
    parts:
      "root list item title detail button link input status error credit state poster note reminder",
  },
];

/** @param {Entry} entry */
const typed = ([name, description, text = "string"]) => ({ name, description, type: { text } });

/** @param {string} attribute */
const propertyName = (attribute) => attribute.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** @param {(typeof ELEMENTS)[number]} element */
function moduleOf({ tag, file, name, description, attributes, events = [], parts }) {
  const path = `dist/widgets/${file}`;
  const fields = [...SHARED_ATTRIBUTES, ...attributes].map(typed);
  const declaration = {
    kind: "class",
    customElement: true,
    name,
    tagName: tag,
    description,
    superclass: { name: "HTMLElement", package: "global:" },
    attributes: fields.map((field) => ({ ...field, fieldName: propertyName(field.name) })),
    members: fields.map((field) => ({
      ...field,
      kind: "field",
      name: propertyName(field.name),
      attribute: field.name,
      reflects: true,
    })),
    events: [...SHARED_EVENTS, ...events].map(typed),
    cssProperties: CSS_PROPERTIES.map(([name, description]) => ({ name, description })),
    cssParts: parts.split(" ").map((name) => ({ name })),
  };
  return {
    kind: "javascript-module",
    path,
    declarations: [declaration],
    exports: [
      { kind: "custom-element-definition", name: tag, declaration: { name, module: path } },
    ],
  };
}

export const manifest = { schemaVersion: "2.1.0", modules: ELEMENTS.map(moduleOf) };
