import { MovieListError } from "./error.js";

/** A server's address with no trailing slash. */
export function siteAddress(site: string): string {
  try {
    // On a page, a path alone means that page's origin.
    const { origin, pathname } = new URL(site, site[0] === "/" ? location.href : undefined);
    if (/^http/.test(origin)) return origin + pathname.replace(/\/+$/, "");
  } catch {
    // Reported below, like any address that is not http.
  }
  throw new MovieListError("invalid", `site: "${site}" is not an http(s) address`);
}
