// The content of dist/custom-elements.json, which describes the tags to editors and tools. A test
// checks it against the elements and docs/embedding.md.

/** @typedef {[name: string, description: string, type?: string]} Entry */

/** @type {Entry[]} */
const SHARED_ATTRIBUTES = [
  ["site", "The server to ask. By default, the one that the script came from."],
  [
    "locale",
    "The language of its words, dates and titles. By default, the nearest `lang` on the page.",
  ],
  ["texts", "Replaces any of the widget's texts. As an attribute, it is JSON.", "object | string"],
  ["region", "The country whose dates are shown. By default, the visitor's."],
];

const ACCOUNT_EVENT = "CustomEvent<{ login?: string; interests: Interest[] }>";
const POSITION_EVENT = "CustomEvent<{ rows: number }>";

/** @type {Entry[]} */
const SHARED_EVENTS = [
  ["movielist:login", "The visitor is found to be logged in.", ACCOUNT_EVENT],
  ["movielist:logout", "The visitor logs out, or their key has ended.", ACCOUNT_EVENT],
  ["movielist:change", "What the visitor follows has changed.", ACCOUNT_EVENT],
];

/** @type {Entry[]} */
const CSS_PROPERTIES = [
  ["--movielist-accent", "The colour of buttons and links."],
  ["--movielist-border", "The colour of lines."],
  ["--movielist-error", "The colour of the mark beside an error."],
  ["--movielist-radius", "The radius of corners."],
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
    description: "Visitors log in, and manage the movies and people that they follow.",
    attributes: [["posters", "Shows posters and the services' logos.", "boolean"]],
    parts: `${SHARED_PARTS} ${LIST_PARTS} listbox option invitation subheading news offers`,
  },
  {
    tag: "movielist-browser",
    file: "release-browser.js",
    name: "ReleaseBrowserElement",
    description: "Upcoming releases by month, with follow buttons.",
    attributes: [["format", "The format that is chosen at first. By default, all."]],
    events: [
      ["movielist:save", "The visitor's place has been stored.", POSITION_EVENT],
      ["movielist:restore", "The visitor has been put back at their place.", POSITION_EVENT],
    ],
    parts: `${SHARED_PARTS} ${LIST_PARTS} filter reminder`,
  },
  {
    tag: "movielist-follow",
    file: "follow.js",
    name: "FollowButtonElement",
    description: "One film's next date, with a button to follow it.",
    attributes: [
      [
        "movie",
        "A title, an IMDb id, or a film's address on the server, IMDb, TMDB or Letterboxd.",
      ],
      ["movie-id", "The movie's id on the server, in place of `movie`."],
      ["posters", "Shows the film's poster and the services' logos.", "boolean"],
    ],
    parts: `${SHARED_PARTS} hint reminder calendars offers`,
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
