import { guessRegion } from "../../protocol/language/language-tag.js";
import { isRegion, likelyRegion } from "../../protocol/language/regions.js";
import { readStored, writeStored } from "../../protocol/util/browser-storage.js";

const browserLanguages = (): string[] => [navigator.language, ...navigator.languages];

export const likelyCountry = (): string | undefined => likelyRegion(browserLanguages());

/**
 * Returns the country that the visitor chose on this site, or else the one that their browser
 * suggests. The code is not checked, so the server may refuse it.
 */
export function guessGuestRegion(): string | undefined {
  const chosen = readStored("localStorage", "region");
  return typeof chosen === "string" ? chosen : guessRegion(browserLanguages());
}

/** Like `guessGuestRegion`, but returns only a valid code. */
export function readGuestRegion(): string | undefined {
  const guess = guessGuestRegion();
  return guess && isRegion(guess) ? guess : likelyCountry();
}

export const saveGuestRegion = (region: string): void =>
  void writeStored("localStorage", "region", region);
