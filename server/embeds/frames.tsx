import type { MiddlewareHandler } from "hono";
import type { Child } from "hono/jsx";
import { NotFoundError } from "../errors/errors.js";
import { cachingOf } from "../feeds/film-list.js";
import { AccentSheet } from "../http/accent-sheet.js";
import { CachedResponse, CONTENT_TYPES } from "../http/cached-response.js";
import type { Site } from "../http/site.js";
import type { WithQuery } from "../http/validators.js";
import { type Translator, translatorFor } from "../language/translator.js";
import { type embedQuery, loadEmbed } from "./embeds.js";
import { Card } from "./frame-card.js";

const frameHeaders = ({ origin }: Site) => ({
  "Content-Security-Policy": `default-src 'none'; script-src ${origin}; style-src ${origin}; img-src https: http:; base-uri 'none'; form-action 'none'`,
  "Referrer-Policy": "no-referrer",
});

const framePage = (
  t: Translator,
  { url }: Site,
  title: string,
  { theme, accent }: { theme?: string; accent?: string },
  content: Child,
): string =>
  `<!doctype html>${(
    <html lang={t.language} dir={t.dir} class={theme}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <base target="_blank" />
        <title>{title}</title>
        <link rel="stylesheet" href={`${url}/assets/frame.css`} />
        <AccentSheet base={url} accent={accent && `#${accent}`} />
      </head>
      <body>
        {content}
        <script src={`${url}/assets/frame.js`} />
      </body>
    </html>
  )}`;

/** Renders the only page that may be framed. It ignores the visitor's login and has no form. */
export async function showFrame(c: WithQuery<typeof embedQuery>): Promise<Response> {
  const { site } = c.var;
  const query = c.req.valid("query");
  const embed = await loadEmbed(
    c,
    c.req.path.replace(/\/frame\/?$/, ""),
    query,
    new URL(c.req.url).searchParams,
  );
  const page = framePage(
    embed.t,
    site,
    embed.title,
    query,
    <Card embed={embed} siteUrl={site.url} />,
  );
  return new CachedResponse(page, "html", cachingOf(embed), frameHeaders(site)).respond(c);
}

/**
 * Renders a frameable 404 page, since old posts still embed frames whose content is gone. The
 * normal error page forbids framing, so visitors would see a browser error instead.
 */
export const withFrameableNotFound: MiddlewareHandler = async (c, next) => {
  await next();
  if (!(c.error instanceof NotFoundError)) return;
  const { site } = c.var;
  const t = translatorFor(c.req.query("language"));
  const title = t("browse.notAvailable");
  const page = framePage(
    t,
    site,
    title,
    { theme: c.req.query("theme") === "dark" ? "dark" : undefined },
    <main>
      <h1>{title}</h1>
      <p>{t("browse.privateOrGone")}</p>
    </main>,
  );
  // Hono would otherwise carry the error page's headers over.
  c.res = undefined;
  c.res = new Response(page, {
    status: 404,
    headers: { "Content-Type": CONTENT_TYPES.html, ...frameHeaders(site) },
  });
};
