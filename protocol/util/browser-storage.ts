import { parseJson } from "./json.js";

type Area = "localStorage" | "sessionStorage";

// If a browser blocks storage, even accessing `window.localStorage` throws.

export function readStored(area: Area, name: string): unknown {
  try {
    return parseJson(window[area].getItem(`movielist.${name}`));
  } catch {
    return undefined;
  }
}

/**
 * Stores a value, or removes it if none is given. Returns whether that succeeded. A failed write
 * never leaves the old value behind.
 */
export function writeStored(area: Area, name: string, value?: unknown): boolean {
  try {
    window[area].removeItem(`movielist.${name}`);
    if (value) window[area].setItem(`movielist.${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
