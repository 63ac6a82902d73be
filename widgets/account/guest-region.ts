import { readStored, writeStored } from "../../protocol/util/browser-storage.js";

/**
 * Accepts two letters, except reserved ISO 3166 codes such as EU, which the server would reject.
 */
const isRegion = (code: string): boolean =>
  /^(?!A[AC]|C[PQ]|DG|E[AUZ]|IC|Q[M-Z]|TA|UN|X[^K]|ZZ)[A-Z]{2}$/.test(code);

/** Guesses the country from the browser's language. Ignores larger areas, as in "es-419". */
export function likelyCountry(): string | undefined {
  try {
    // Headless browsers report tags such as "en-US@posix", which Intl.Locale rejects.
    const { region = "" } = new Intl.Locale(navigator.language.replace(/@.*/, "")).maximize();
    return isRegion(region) ? region : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Returns the country that the visitor chose on this site, or else the browser's likely country.
 */
export function readGuestRegion(): string | undefined {
  const chosen = `${readStored("localStorage", "region")}`;
  return isRegion(chosen) ? chosen : likelyCountry();
}

export const saveGuestRegion = (region: string): void =>
  void writeStored("localStorage", "region", region);
