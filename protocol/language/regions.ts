import { guessRegion } from "./language-tag.js";

/** The ISO 3166-1 country codes, plus XK for Kosovo, which TMDB also uses. */
const REGIONS = new Set(
  `AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS
  BT BV BW BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE
  EG EH ER ES ET FI FJ FK FM FO FR GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM
  HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP KE KG KH KI KM KN KP KR KW KY KZ LA LB LC
  LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV MW MX MY MZ NA
  NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY QA RE RO RS RU RW
  SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG TH TJ TK TL TM TN TO
  TR TT TV TW TZ UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS XK YE YT ZA ZM ZW`.split(/\s+/),
);

/** Codes that people often write by mistake, mapped to the correct country code. */
const COMMON_MISTAKES: Record<string, string> = {
  UK: "GB",
  EN: "GB",
  EL: "GR",
  USA: "US",
  JA: "JP",
};

export const allRegions = (): string[] => [...REGIONS];

export const isRegion = (code: string): boolean => REGIONS.has(code);

/**
 * Returns the error message for an invalid upper-case region code. The field's name precedes it.
 */
export const regionProblem = (code: string): string =>
  Object.hasOwn(COMMON_MISTAKES, code)
    ? `is not a country's code (${code}); write ${COMMON_MISTAKES[code]}`
    : "must be a country's two letters, such as US or GB";

/** The fallback when a country is required and none is configured. It is also TMDB's default. */
export const DEFAULT_REGION = "US";

/** Returns the country that a browser's languages suggest, if it is one. */
export function likelyRegion(tags: readonly string[]): string | undefined {
  const guess = guessRegion(tags);
  return guess && isRegion(guess) ? guess : undefined;
}
