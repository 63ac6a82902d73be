import type { Context } from "hono";
import { html } from "hono/html";
import type { Child, PropsWithChildren } from "hono/jsx";
import { stream } from "hono/streaming";
import { logError } from "../log.js";
import { CONTENT_TYPES } from "./cached-response.js";
import { Link, SiteContext } from "./components.js";
import { type HttpError, toHttpError } from "./errors.js";
import { TranslatorContext } from "./language.js";
import type { Site } from "./site.js";

/** As much of a user as the navigation shows. */
interface Viewer {
  login: string;
  admin: 0 | 1;
}

export interface PageOptions {
  title: string;
  /** Who is logged in. Left out, the page has no navigation. */
  viewer?: Viewer | null;
  /** Is shown first, and gives the page its status. */
  error?: HttpError | undefined;
  /** More tags for the head. */
  head?: Child;
  /** Left out, it is the visitor's own. */
  theme?: "light" | "dark" | undefined;
  footer?: Child;
  isNarrow?: boolean;
}

const ICON =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 8 8'%3E" +
  "%3Crect width='8' height='8' rx='2' fill='%23b4381f'/%3E%3Cpath d='M3 2v4l3-2z' fill='%23fff'/%3E%3C/svg%3E";

function pageHeaders({ origin }: Site): Record<string, string> {
  const own = `'self' ${origin}`;
  return {
    "Content-Type": CONTENT_TYPES.html,
    "Content-Security-Policy":
      `default-src 'none'; script-src ${own}; connect-src ${own}; frame-src ${own}; style-src 'self'; ` +
      "img-src https: http: data:; base-uri 'none'; frame-ancestors 'none'",
    "X-Frame-Options": "DENY",
    "Referrer-Policy": "same-origin",
  };
}

const Navigation = ({ viewer }: { viewer: Viewer | null }) => (
  <nav>
    <Link to="/movies">Movies</Link>
    <Link to="/people">People</Link>
    <Link to="/embed">Embed</Link>
    {viewer?.admin ? <Link to="/admin">Admin</Link> : null}
    {viewer && <Link to="/user/interests">My movies</Link>}
    {viewer ? <Link to="/account">Account</Link> : <Link to="/session/new">Log in</Link>}
  </nav>
);

type LayoutProps = PropsWithChildren<PageOptions & { site: Site }>;

const Layout = ({
  site,
  title,
  viewer,
  error,
  head,
  theme,
  footer,
  isNarrow,
  children,
}: LayoutProps) => (
  <html lang="en" class={theme}>
    <head>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>{title} · MovieList</title>
      <link rel="icon" href={ICON} />
      <link rel="stylesheet" href={`${site.prefix}/assets/pages.css`} />
      <link rel="alternate" type="application/atom+xml" href={`${site.prefix}/releases.atom`} />
      {head}
    </head>
    <body>
      {site.notice && <aside class="notice">{site.notice}</aside>}
      <header>
        <Link class="brand" to="/">
          MovieList
        </Link>
        {viewer !== undefined && <Navigation viewer={viewer} />}
      </header>
      <main class={isNarrow ? "narrow" : undefined}>
        {error && <p role="alert">{error.message}</p>}
        {children}
      </main>
      {footer && <footer>{footer}</footer>}
    </body>
  </html>
);

export function renderPage(
  c: Context,
  options: PageOptions,
  content: Child,
): Response | Promise<Response> {
  const { site } = c.var;
  const page = (
    <SiteContext.Provider value={site}>
      <TranslatorContext.Provider value={c.var.t}>
        <Layout site={site} {...options}>
          {content}
        </Layout>
      </TranslatorContext.Provider>
    </SiteContext.Provider>
  );
  const { status = 200, headers } = options.error ?? {};
  return c.html(html`<!doctype html>${page}`, status, { ...pageHeaders(site), ...headers });
}

/** Sends a page in parts: its heading, then whatever `work` shows as it goes, and last what it gives. */
export async function streamPage(
  c: Context,
  options: PageOptions,
  work: (show: (part: Child) => void) => Promise<Child>,
): Promise<Response> {
  const frame = await renderPage(c, options, <h1>{options.title}</h1>);
  const text = await frame.text();
  const end = text.lastIndexOf("</main>");
  const render = (part: Child): string =>
    `${<SiteContext.Provider value={c.var.site}>{part}</SiteContext.Provider>}`;
  // The last header keeps nginx from holding the parts back.
  for (const [name, value] of [...frame.headers, ["X-Accel-Buffering", "no"]] as const)
    c.header(name, value);
  return stream(c, async (page) => {
    await page.write(text.slice(0, end));
    const result = await work((part) => void page.write(render(part))).catch((error: unknown) => {
      logError(`${c.req.method} ${c.req.path}`, error);
      return <p role="alert">{toHttpError(error).message}</p>;
    });
    await page.write(render(result) + text.slice(end));
  });
}
