const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
};

/** Characters that XML can't represent, even as character references. */
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Escapes text for XML and HTML, for use between tags or in double-quoted attributes. */
export const escapeMarkup = (text: string): string =>
  text.replace(UNWRITABLE, "").replace(/[&<>"\r]/g, (character) => ENTITIES[character] ?? "");

/** Returns an attribute with a leading space, or "" if the value is empty. */
export const attribute = (name: string, value?: string | null): string =>
  value ? ` ${name}="${escapeMarkup(value)}"` : "";

/**
 * Replaces line breaks and control characters with spaces, for headers, chat messages and
 * calendars, where a line break would start a new item.
 */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/**
 * Release fields that are also written with underscores, because Classic's PHP client reads them
 * that way.
 */
const UNDASHED = ["movie_id", "released_on"];

const singular = (plural: string): string =>
  plural === "people" ? "person" : plural.replace(/s$/, "");

function element(field: string, value: unknown, tag = field.replaceAll("_", "-")): string {
  if (value === null) return `<${tag} nil="true"/>`;
  if (Array.isArray(value))
    return `<${tag} type="array">${value.map((item) => element(singular(field), item)).join("")}</${tag}>`;
  if (typeof value === "object") {
    const children = Object.entries(value).map(
      ([name, child]) =>
        element(name, child) +
        (field === "release" && UNDASHED.includes(name) ? element(name, child, name) : ""),
    );
    return `<${tag}>${children.join("")}</${tag}>`;
  }
  const type = railsType(field, value);
  return `<${tag}${type && ` type="${type}"`}>${escapeMarkup(String(value))}</${tag}>`;
}

function railsType(field: string, value: unknown): string {
  if (typeof value === "number") return "integer";
  if (typeof value === "boolean") return "boolean";
  return field.endsWith("_at") ? "dateTime" : field.endsWith("_on") ? "date" : "";
}

/**
 * Serializes a record or a list as Rails does: dashed element names, and a `type` attribute on
 * every value that is not a string.
 */
export function railsXml(name: string, value: object): string {
  if (!Array.isArray(value)) return `${XML_DECLARATION}${element(name, value)}\n`;
  const plural = name === "person" ? "people" : `${name.replaceAll("_", "-")}s`;
  const records = value.map((record) => `${element(name, record)}\n`).join("");
  return `${XML_DECLARATION}<${plural} type="array">\n${records}</${plural}>\n`;
}
