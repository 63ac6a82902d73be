import { normalizeSite } from "../../protocol/api/site.js";
import { MovieListError } from "../../sdk/index.js";

/**
 * Returns the normalized server URL, by which widgets share an account. Throws if it is invalid.
 */
export function requireSiteUrl(site: string): string {
  const url = normalizeSite(site);
  if (url) return url;
  throw new MovieListError("invalid", `site: "${site}" is not an http(s) address`);
}
