// Reflects each attribute as a property, since frameworks set a property where one exists.
import { parseJson } from "../../protocol/util/json.js";

interface Conversion {
  fromAttribute(attribute: string | null): unknown;
  /** Returns the attribute's new value, or null to remove it. */
  toAttribute(value: unknown, current: string | null): string | null;
}

const TEXT: Conversion = {
  fromAttribute: (attribute) => attribute ?? "",
  toAttribute: (value) => (value === undefined || value === null ? null : String(value)),
};

const BOOLEAN: Conversion = {
  fromAttribute: (attribute) => attribute !== null && attribute !== "false",
  toAttribute(value, current) {
    // In markup, "" means true, but Preact also assigns "" when a prop that was true is removed.
    if (value === "") return current === "true" ? null : "";
    return value ? String(value) : null;
  },
};

const CONVERSIONS: Record<string, Conversion> = {
  texts: {
    fromAttribute: (attribute) => parseJson(attribute || "{}"),
    toAttribute: (value) => (typeof value === "string" ? value : JSON.stringify(value ?? {})),
  },
  movies: {
    // Text that is not JSON is returned as it is, so that the element can report it.
    fromAttribute: (attribute) => (attribute ? (parseJson(attribute) ?? attribute) : undefined),
    toAttribute: (value) =>
      typeof value === "string" ? value : value ? JSON.stringify(value) : null,
  },
  posters: BOOLEAN,
  follow: BOOLEAN,
};

const propertyName = (attribute: string): string =>
  attribute.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase());

/** Returns the element's properties by name. An empty attribute counts as missing. */
export const readProperties = (
  element: HTMLElement,
  attributes: string[],
): Record<string, unknown> =>
  Object.fromEntries(
    attributes.map(propertyName).map((name) => [name, Reflect.get(element, name) || undefined]),
  );

export function defineProperties(prototype: HTMLElement, attributes: string[]): void {
  for (const name of attributes) {
    const { fromAttribute, toAttribute } = CONVERSIONS[name] ?? TEXT;
    Object.defineProperty(prototype, propertyName(name), {
      configurable: true,
      get(this: HTMLElement) {
        return fromAttribute(this.getAttribute(name));
      },
      set(this: HTMLElement, value: unknown) {
        const attribute = toAttribute(value, this.getAttribute(name));
        if (attribute === null) this.removeAttribute(name);
        else this.setAttribute(name, attribute);
      },
    });
  }
}

/**
 * Reassigns properties that were set before the element was defined, since they shadow its
 * accessors.
 */
export function upgradeProperties(element: HTMLElement, attributes: string[]): void {
  for (const name of attributes.map(propertyName)) {
    if (!Object.hasOwn(element, name)) continue;
    const value: unknown = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
