// After a 301 or 302, `fetch` repeats a POST as a GET. The GET usually succeeds, so a write that
// was redirected would seem to have happened.

import type { Route } from "./failures.js";
import { redirectError } from "./failures.js";

type Fetch = (url: string, init: RequestInit) => Promise<Response>;

const MAX_REDIRECTS = 5;
/** No GET has these statuses, so they show that a redirect kept the method. */
const WRITE_STATUSES = [201, 202, 204];

/** Sends a write. Throws if a redirect has turned it into a read, or would. */
export async function fetchWrite(
  send: Fetch,
  route: Route,
  url: string,
  init: RequestInit,
  redirects = 0,
): Promise<Response> {
  // Browsers hide a redirect's status and target until they have followed it.
  if (typeof location !== "undefined") {
    const response = await send(url, init);
    if (!response.redirected || WRITE_STATUSES.includes(response.status)) return response;
    throw redirectError(route, response.status, response.url);
  }

  const response = await send(url, { ...init, redirect: "manual" });
  const { status, headers } = response;
  const redirectTo = status >= 300 && status < 400 && headers.get("Location");
  if (!redirectTo) return response;
  await response.body?.cancel();
  const target = new URL(redirectTo, url);
  // The key is for `site` alone.
  const mayFollow =
    target.origin === new URL(url).origin || !new Headers(init.headers).has("Authorization");
  // 303 says that the write has happened, and 307 and 308 ask for it to be repeated.
  if (mayFollow && status === 303) return send(target.href, { ...init, method: "GET", body: null });
  if (mayFollow && status >= 307 && redirects < MAX_REDIRECTS)
    return fetchWrite(send, route, target.href, init, redirects + 1);
  throw redirectError(route, status, target.href);
}
