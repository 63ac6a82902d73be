import { readStored, store } from "../../protocol/util/browser-storage.js";

/** Two letters, less the codes that ISO 3166 reserves, such as EU. The server would refuse those. */
const isRegion = (code: string): boolean =>
  /^(?!A[AC]|C[PQ]|DG|E[AUZ]|IC|Q[M-Z]|TA|UN|X[^K]|ZZ)[A-Z]{2}$/.test(code);

/** The country that the browser's language suggests. A continent, as in "es-419", is none. */
export function likelyCountry(): string | undefined {
  try {
    // Headless browsers give such as "en-US@posix".
    const { region = "" } = new Intl.Locale(navigator.language.replace(/@.*/, "")).maximize();
    return isRegion(region) ? region : undefined;
  } catch {
    return undefined;
  }
}

/** The one that the visitor chose on this site, else their browser's. */
export function readGuestRegion(): string | undefined {
  const chosen = `${readStored("localStorage", "region")}`;
  return isRegion(chosen) ? chosen : likelyCountry();
}

export const saveGuestRegion = (region: string): void =>
  void store("localStorage", "region", region);
