import { readStored, store } from "../../protocol/util/browser-storage.js";

export interface StoredKey {
  /** From the storage each time, since another tab may have changed it. */
  read(): string | undefined;
  /** With no key, it removes the one that is there. */
  write(key?: string): void;
}

/** Keeps a key as lastingly as the browser allows: for good, for the tab, or for the page. */
export function storedKey(site: string): StoredKey {
  const name = `key ${site}`;
  let inMemory: string | undefined;
  return {
    read() {
      const key = readStored("localStorage", name) ?? readStored("sessionStorage", name);
      return typeof key === "string" ? key : inMemory;
    },
    write(key) {
      const isStored = store("localStorage", name, key);
      const isStoredForTab = store("sessionStorage", name, !isStored && key);
      inMemory = isStored || isStoredForTab ? undefined : key;
    },
  };
}
