import { parseJson } from "./json.js";

type Area = "localStorage" | "sessionStorage";

// Even naming an area throws where a browser blocks storage.

export function readStored(area: Area, name: string): unknown {
  try {
    return parseJson(window[area].getItem(`movielist.${name}`));
  } catch {
    return undefined;
  }
}

/** Stores a value, or with none removes it. Says whether that worked; if not, no old value stays. */
export function store(area: Area, name: string, value?: unknown): boolean {
  try {
    window[area].removeItem(`movielist.${name}`);
    if (value) window[area].setItem(`movielist.${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
