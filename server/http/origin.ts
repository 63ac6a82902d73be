import { isIPv6 } from "node:net";
import type { Visit } from "./visit.js";

/**
 * Whether the request comes from one of our own pages, or from no browser at all. Pages can't
 * forge these headers, which makes this the guard against cross-site posts.
 */
export function isFromOwnOrigin({ incoming, site }: Visit): boolean {
  const { origin, host, "sec-fetch-site": fetchSite } = incoming.headers;
  if (fetchSite && fetchSite !== "same-origin" && fetchSite !== "none") return false;
  // The second form is the server under another name, such as localhost for 127.0.0.1.
  return !origin || origin === site.origin || origin === `${new URL(site.url).protocol}//${host}`;
}

/** The origin of the page that is asking. A GET from our own pages carries no Origin. */
export function askingOrigin({ incoming: { headers }, site }: Visit): string | undefined {
  return headers.origin ?? (headers["sec-fetch-site"] === "same-origin" ? site.origin : undefined);
}

/** What limits count by. One household has a whole IPv6 /64, so that counts as one address. */
export function clientAddress({ incoming, site }: Visit): string {
  // Only the last entry is the proxy's word; the client may have written the others.
  const forwarded = String(incoming.headers["x-forwarded-for"] ?? "").split(",");
  const given = (site.trustProxy && forwarded.at(-1)?.trim()) || incoming.socket.remoteAddress;
  const address = (given ?? "")
    .replace(/^\[(.*)\](:\d+)?$/, "$1")
    .replace(/^(?:::ffff:)?([\d.]{7,})(:\d+)?$/i, "$1");
  if (!isIPv6(address)) return address;
  const [start = [], end = []] = address.split("::").map((half) => half.match(/\w+/g) ?? []);
  const zeros = Array<string>(Math.max(0, 8 - start.length - end.length)).fill("0");
  const network = [...start, ...zeros, ...end].slice(0, 4);
  return network.map((group) => Number.parseInt(group, 16)).join(":");
}
