import { normalizeSite } from "../protocol/api/site.js";
import { MovieListError } from "./error.js";

export function siteUrl(site: string): string {
  const url = normalizeSite(site);
  if (url) return url;
  throw new MovieListError("invalid", `site: "${site}" is not an http(s) address`);
}
