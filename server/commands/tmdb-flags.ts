import { isRegion, regionProblem } from "../../protocol/language/regions.js";
import { TMDB_API, TmdbClient } from "../tmdb/client.js";
import type { Settings } from "../tmdb/source.js";
import { type Flag, fail, type Invocation, urlFlag } from "./command.js";

export const API_FLAG: Flag = { value: "URL", default: TMDB_API, help: "TMDB's address" };

export const SETTING_FLAGS: Record<string, Flag> = {
  region: { value: "US,GB", help: "the countries to list releases for; it is remembered" },
  language: { value: "CODE", help: "the language of TMDB's titles; it is remembered" },
};

function regionsFlag({ flag, isSet }: Invocation): string[] | undefined {
  if (!isSet("region")) return undefined;
  const regions = flag("region")
    .toUpperCase()
    .split(",")
    .map((code) => code.trim());
  for (const code of regions) if (!isRegion(code)) fail(`--region ${regionProblem(code)}.`);
  return [...new Set(regions)];
}

export function regionFlag(invocation: Invocation): string | undefined {
  const [region, another] = regionsFlag(invocation) ?? [];
  return another ? fail("--region takes one country here.") : region;
}

const LANGUAGES = new Intl.DisplayNames("en", { type: "language", fallback: "none" });

function languageFlag({ flag, isSet }: Invocation): string | undefined {
  if (!isSet("language")) return undefined;
  const [, language, country] = /^([a-z]{2})(?:[-_]([a-z]{2}))?$/i.exec(flag("language")) ?? [];
  if (!language || !LANGUAGES.of(language)) {
    fail(`--language takes a code such as de or pt-BR, not "${flag("language")}".`);
  }
  return [language.toLowerCase(), country?.toUpperCase()].filter(Boolean).join("-");
}

export const settingFlags = (invocation: Invocation): Settings => ({
  regions: regionsFlag(invocation),
  language: languageFlag(invocation),
});

export const hasTmdbToken = (): boolean => !!process.env.TMDB_TOKEN?.trim();

export function tmdbClient(invocation: Invocation, apiFlag: string): TmdbClient {
  const token = process.env.TMDB_TOKEN?.trim().replace(/^Bearer /i, "");
  if (!token) fail("Set TMDB_TOKEN to your TMDB read token or API key.");
  if (!/^[\w.=-]+$/.test(token)) fail("TMDB_TOKEN holds a character that no token has.");
  return new TmdbClient(urlFlag(invocation, apiFlag), token);
}
