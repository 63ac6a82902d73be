/**
 * Returns a server's base URL without a trailing slash, or undefined if it is not an http(s) URL.
 */
export function normalizeSite(site: string): string | undefined {
  try {
    // In a browser, a bare path is resolved against the page's origin.
    const { origin, pathname } = new URL(site, site[0] === "/" ? location.href : undefined);
    // The pattern can match only at the first slash of a run, which keeps the search linear.
    const url = (origin + pathname).replace(/([^/])\/+$/, "$1");
    return origin.startsWith("http") ? url : undefined;
  } catch {
    return undefined;
  }
}
