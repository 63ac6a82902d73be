import { keyStorageName } from "../../protocol/api/page-signals.js";
import { readStored, writeStored } from "../../protocol/util/browser-storage.js";

export interface StoredKey {
  /** Reads the key from storage on every call, because another tab may have changed it. */
  read(): string | undefined;
  /** Stores the key, or removes the stored key if none is given. */
  write(key?: string): void;
}

/**
 * Stores an API key in the most durable place available: localStorage, sessionStorage or memory.
 */
export function storedKey(site: string): StoredKey {
  const name = keyStorageName(site);
  let inMemory: string | undefined;
  return {
    read() {
      const key = readStored("localStorage", name) ?? readStored("sessionStorage", name);
      return typeof key === "string" ? key : inMemory;
    },
    write(key) {
      const isStored = writeStored("localStorage", name, key);
      const isStoredForTab = writeStored("sessionStorage", name, !isStored && key);
      inMemory = isStored || isStoredForTab ? undefined : key;
    },
  };
}
