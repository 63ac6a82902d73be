import type { Context } from "hono";
import { LISTED } from "../database/scopes.js";
import { withNewFormIds } from "../http/components.js";
import { pageHeaders } from "../http/layout.js";
import { readerRegion } from "../http/reader-region.js";
import { branding } from "../language/branding.js";
import { today } from "../util/days.js";

interface Rendered {
  page: Response;
  /** Whether the page depends on no other data than the listed movies' releases. */
  isCacheable: boolean;
}

/** Serves a guest's page from the cache. Guests with the same language and country get the same one. */
export async function cachedGuestPage(
  c: Context,
  render: () => Promise<Rendered>,
): Promise<Response> {
  const { feeds, site, t } = c.var;
  const html = await feeds.store.getOrBuild({
    key: JSON.stringify([c.req.url, t.locale, await readerRegion(c), today(), branding()]),
    scope: LISTED,
    async build() {
      const { page, isCacheable } = await render();
      const value = await page.text();
      return { value, size: 2 * value.length, expiresAt: isCacheable ? Infinity : 0 };
    },
  });
  return c.html(withNewFormIds(html), 200, pageHeaders(site, t));
}
