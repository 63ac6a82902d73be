import type { Database } from "../database/database.js";
import type { Translator } from "../language/translator.js";
import { RATE_LIMITS } from "../limits/limits.js";

export interface SiteOptions {
  /** Number of proxies in front of the server that append to X-Forwarded-For. */
  proxies?: number;
  allowsSignup?: boolean;
  /** The ceiling on reminder mails of the last hour that nobody has confirmed. */
  remindersPerHour?: number | undefined;
  /** Returns a notice to show at the top of every page. */
  notice?: ((t: Translator) => string) | null;
}

/** The public URL and options of a running MovieList server. */
export interface Site extends Required<SiteOptions> {
  /** The public URL, without a trailing slash. Links never use the Host header, which a sender can forge. */
  url: string;
  origin: string;
  remindersPerHour: number;
  /** The path of `url`, such as "/films", or "" at the root. */
  prefix: string;
}

declare module "hono" {
  interface ContextVariableMap {
    site: Site;
    database: Database;
  }
}

export function siteAt(
  publicUrl: string,
  {
    proxies = 0,
    allowsSignup = true,
    notice = null,
    remindersPerHour = RATE_LIMITS.remindersPerServer.max,
  }: SiteOptions = {},
): Site {
  const { origin, pathname } = new URL(publicUrl);
  const prefix = pathname.replace(/\/+$/, "");
  return { url: origin + prefix, origin, prefix, proxies, allowsSignup, notice, remindersPerHour };
}
