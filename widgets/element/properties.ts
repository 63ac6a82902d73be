// Reflects each attribute as a property, since frameworks set a property where one exists.
import { parseJson } from "../../protocol/util/json.js";

interface Conversion {
  fromAttribute(attribute: string | null): unknown;
  /** Returns the attribute's new value, or null to remove it. */
  toAttribute(value: unknown, current: string | null): string | null;
}

export const isOn = (attribute: string | null): boolean =>
  attribute !== null && attribute !== "false";

export const parseTexts = (attribute: string | null): unknown => parseJson(attribute || "{}");

const TEXT: Conversion = {
  fromAttribute: (attribute) => attribute ?? "",
  toAttribute: (value) => (value === undefined || value === null ? null : String(value)),
};

const CONVERSIONS: Record<string, Conversion> = {
  texts: {
    fromAttribute: parseTexts,
    toAttribute: (value) => (typeof value === "string" ? value : JSON.stringify(value ?? {})),
  },
  posters: {
    fromAttribute: isOn,
    toAttribute(value, current) {
      // In markup, "" means true, but Preact also assigns "" when a prop that was true is removed.
      if (value === "") return current === "true" ? null : "";
      return value ? String(value) : null;
    },
  },
};

const propertyName = (attribute: string): string =>
  attribute.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase());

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
