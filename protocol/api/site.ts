/** A server's address with no trailing slash, or undefined where it is not http(s). */
export function normalizeSite(site: string): string | undefined {
  try {
    // On a page, a path alone means that page's origin.
    const { origin, pathname } = new URL(site, site[0] === "/" ? location.href : undefined);
    // A match starts only at the first slash of a run, which keeps the search linear.
    const url = (origin + pathname).replace(/([^/])\/+$/, "$1");
    return origin.startsWith("http") ? url : undefined;
  } catch {
    return undefined;
  }
}
