import { normalizeSite } from "../../protocol/api/site.js";
import { MovieListError } from "../../sdk/index.js";

/** The form of a server's address by which widgets share an account. */
export function requireSiteUrl(site: string): string {
  const url = normalizeSite(site);
  if (url) return url;
  throw new MovieListError("invalid", `site: "${site}" is not an http(s) address`);
}
