import { normalizeSite } from "../../protocol/api/site.js";
import { MovieListError } from "../../sdk/index.js";

/** The form of a server's address by which widgets share an account. */
export function siteAddress(site: string): string {
  const address = normalizeSite(site);
  if (address) return address;
  throw new MovieListError("invalid", `site: "${site}" is not an http(s) address`);
}
