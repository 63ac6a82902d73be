// Makes every page's form safe to send twice. Each rendered form has a random id, and a browser that
// sends the same form again, by a double tap or a reload, gets the first response instead of a
// second effect.

import { hash } from "node:crypto";
import type { Context, MiddlewareHandler } from "hono";
import { getCookie } from "hono/cookie";
import { logError } from "../errors/log.js";
import { FORM_ID_FIELD } from "./components.js";
import { type FormResult, Submission } from "./form-results.js";
import { isPage } from "./router.js";

/** After a redirect, only a double tap repeats a form. A result page can be reloaded much later. */
const KEPT_SECONDS = { redirect: 30, page: 3600 };

/** Returns our cookies as the browser will have them once it has applied `setCookies`. */
function cookiesAfter(c: Context, setCookies: string[] = []): string {
  const cookies = getCookie(c);
  for (const header of setCookies) {
    const [, name = "", value = ""] = /^([^=]+)=([^;]*)/.exec(header) ?? [];
    cookies[name] = decodeURIComponent(value);
  }
  // Only the cookies that grant something count, since another tab may change a preference.
  return ["movielist_session", "movielist_code"].map((name) => cookies[name] ?? "").join(" ");
}

async function resultOf(c: Context): Promise<FormResult> {
  const { status, headers } = c.res;
  return {
    status,
    headers: [...headers],
    body: await c.res.clone().text(),
    cookies: [cookiesAfter(c), cookiesAfter(c, headers.getSetCookie())],
  };
}

/** Runs after the body has been read. */
export const replayRepeatedForm: MiddlewareHandler = async (c, next) => {
  const { body, file, database } = c.var;
  if (c.req.method !== "POST" || !isPage(c.req.path) || !body.get(FORM_ID_FIELD)) return next();
  const { pathname, search } = new URL(c.req.url);
  const content = [pathname + search, body.text, file && hash("sha256", file.bytes)];
  const submission = new Submission(database, JSON.stringify(content));
  const earlier = await submission.claim();
  if (earlier) {
    if (!earlier.cookies.includes(cookiesAfter(c))) return next();
    c.res = new Response(earlier.body, earlier);
    return;
  }
  await next();
  const { status } = c.res;
  // A refused form has changed nothing, so it may be tried again.
  const finishing =
    status >= 400
      ? submission.release()
      : submission.save(await resultOf(c), KEPT_SECONDS[status >= 300 ? "redirect" : "page"]);
  // The form has had its effect, so the reader must get the response in any case.
  await finishing.catch((error: unknown) => logError(`POST ${c.req.path}`, error));
};
