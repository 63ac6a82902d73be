import type { Database } from "../database/database.js";
import type { Translator } from "../language/translator.js";

export interface SiteOptions {
  /** How many proxies add to X-Forwarded-For before a request arrives. */
  proxies?: number;
  allowsSignup?: boolean;
  /** Shown at the top of every page. */
  notice?: ((t: Translator) => string) | null;
}

/** One running MovieList. */
export interface Site extends Required<SiteOptions> {
  /** The public address, with no trailing slash. */
  url: string;
  origin: string;
  /** The path of `url`: "" or such as "/films". */
  prefix: string;
}

declare module "hono" {
  interface ContextVariableMap {
    site: Site;
    database: Database;
  }
}

export function siteAt(
  address: string,
  { proxies = 0, allowsSignup = true, notice = null }: SiteOptions = {},
): Site {
  const { origin, pathname } = new URL(address);
  const prefix = pathname.replace(/\/+$/, "");
  return { url: origin + prefix, origin, prefix, proxies, allowsSignup, notice };
}
