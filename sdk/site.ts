import { normalizeSite } from "../protocol/api/site.js";
import { MovieListError } from "./error.js";

export function siteAddress(site: string): string {
  const address = normalizeSite(site);
  if (address) return address;
  throw new MovieListError("invalid", `site: "${site}" is not an http(s) address`);
}
