import { isRegion, likelyRegion } from "../../protocol/language/regions.js";
import { readStored, writeStored } from "../../protocol/util/browser-storage.js";

export const likelyCountry = (): string | undefined =>
  likelyRegion([navigator.language, ...navigator.languages]);

/**
 * Returns the country that the visitor chose on this site, or else the browser's likely country.
 */
export function readGuestRegion(): string | undefined {
  const chosen = `${readStored("localStorage", "region")}`;
  return isRegion(chosen) ? chosen : likelyCountry();
}

export const saveGuestRegion = (region: string): void =>
  void writeStored("localStorage", "region", region);
