import type { IncomingMessage } from "node:http";
import { isIPv6 } from "node:net";
import type { Context, MiddlewareHandler } from "hono";
import { because } from "../errors/reason.js";
import { HttpError } from "./errors.js";
import { isPage, isRead } from "./router.js";

/** Returns the underlying Node request, which does not exist under `app.request()`. */
export const incomingOf = (c: Context): IncomingMessage | undefined => c.env?.incoming;

/**
 * Whether the request comes from one of our own pages or from a non-browser client. Pages can't
 * forge these headers, so this check is the CSRF protection.
 */
export function isFromOwnOrigin(c: Context): boolean {
  const { site } = c.var;
  const [origin, host, fetchSite] = ["Origin", "Host", "Sec-Fetch-Site"].map((name) =>
    c.req.header(name),
  );
  if (fetchSite && fetchSite !== "same-origin" && fetchSite !== "none") return false;
  // The Host comparison covers the server under another name, such as localhost for 127.0.0.1.
  return !origin || origin === site.origin || origin === `${new URL(site.url).protocol}//${host}`;
}

export const rejectCrossSiteForms: MiddlewareHandler = (c, next) => {
  if (isRead(c) || !isPage(c.req.path) || isFromOwnOrigin(c)) return next();
  throw new HttpError(403, because("cross_site_form"));
};

/**
 * Returns the origin of the requesting page. A GET from our own pages has no Origin header, so it
 * is recognized by Sec-Fetch-Site.
 */
export function requestOrigin(c: Context): string | undefined {
  const isOwnPage = c.req.header("Sec-Fetch-Site") === "same-origin";
  return c.req.header("Origin") ?? (isOwnPage ? c.var.site.origin : undefined);
}

/**
 * Returns the client's IP address, for rate limiting. An IPv6 address is reduced to its /64 prefix,
 * because one household has a whole /64.
 */
export function clientAddress(c: Context): string {
  // Each proxy appends one entry to X-Forwarded-For. The client may have forged any earlier
  // entries.
  const { proxies } = c.var.site;
  const [forwarded] =
    proxies > 0 ? (c.req.header("X-Forwarded-For")?.split(",").slice(-proxies) ?? []) : [];
  const given = forwarded?.trim() || incomingOf(c)?.socket.remoteAddress;
  const address = (given ?? "")
    .replace(/^\[(.*)\](:\d+)?$/, "$1")
    .replace(/^(?:::ffff:)?([\d.]{7,})(:\d+)?$/i, "$1");
  if (!isIPv6(address)) return address;
  const [start = [], end = []] = address.split("::").map((half) => half.match(/\w+/g) ?? []);
  const zeros = Array<string>(Math.max(0, 8 - start.length - end.length)).fill("0");
  const network = [...start, ...zeros, ...end].slice(0, 4);
  return network.map((group) => Number.parseInt(group, 16)).join(":");
}

/** A client's IP address, and the wider network around it. */
export interface ClientOrigin {
  ip: string;
  /** For IPv6 the /48, since one subscriber may have thousands of /64s. For IPv4, the address. */
  network: string;
}

export function clientOrigin(c: Context): ClientOrigin {
  const ip = clientAddress(c);
  return { ip, network: ip.split(":").slice(0, 3).join(":") };
}
