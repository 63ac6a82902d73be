import type { Context } from "hono";
import { html } from "hono/html";
import type { Child, PropsWithChildren } from "hono/jsx";
import { stream } from "hono/streaming";
import { CATALOGUES } from "../../locales/catalogues.js";
import { shadesOf } from "../../protocol/release-list/accent.js";
import { logError } from "../errors/log.js";
import { branding } from "../language/branding.js";
import { type Translator, translatorFor } from "../language/translator.js";
import { AccentSheet } from "./accent-sheet.js";
import { CONTENT_TYPES } from "./cached-response.js";
import { Form, Link, SiteContext } from "./components.js";
import { Contact } from "./contact.js";
import { errorMessage } from "./error-messages.js";
import { type HttpError, toHttpError } from "./errors.js";
import { TranslatorContext } from "./language.js";
import { isRead } from "./router.js";
import type { Site } from "./site.js";

/** The user fields that the navigation needs. */
interface Viewer {
  login: string;
  admin: 0 | 1;
}

export interface PageOptions {
  title: string;
  /** The logged-in user, or null for a guest. If omitted, the page has no navigation. */
  viewer?: Viewer | null;
  /** An error to show at the top of the page. It also sets the response status. */
  error?: HttpError | undefined;
  /** Extra elements for `<head>`. */
  head?: Child;
  /** If omitted, the page follows the visitor's system theme. */
  theme?: "light" | "dark" | undefined;
  footer?: Child;
  isNarrow?: boolean;
  /**
   * The URL that the language switch returns to. The response to a form submission has no switch
   * unless this is set.
   */
  address?: string | undefined;
}

const defaultIcon = (color: string): string =>
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 8 8'%3E" +
  `%3Crect width='8' height='8' rx='2' fill='${encodeURIComponent(color)}'/%3E%3Cpath d='M3 2v4l3-2z' fill='%23fff'/%3E%3C/svg%3E`;

function Icon({ prefix }: { prefix: string }) {
  const { logoPath, accent } = branding();
  return (
    <link rel="icon" href={logoPath ? prefix + logoPath : defaultIcon(shadesOf(accent).light)} />
  );
}

function Brand({ prefix }: { prefix: string }) {
  const { logoPath, name } = branding();
  return (
    <Link class="brand" to="/">
      {logoPath && <img src={prefix + logoPath} alt="" />}
      {name}
    </Link>
  );
}

function Operator({ t }: { t: Translator }) {
  const { contact } = branding();
  return (
    <p class="actions">
      <Link to="/privacy">{t("layout.privacy")}</Link>
      {contact && (
        <span>{t.parts("layout.contact", { contact: <Contact contact={contact} /> })}</span>
      )}
    </p>
  );
}

export function pageHeaders({ origin }: Site, t: Translator): Record<string, string> {
  const own = `'self' ${origin}`;
  return {
    "Content-Type": CONTENT_TYPES.html,
    "Content-Language": t.language,
    Vary: "Accept-Language, Cookie",
    "Content-Security-Policy":
      `default-src 'none'; script-src ${own}; connect-src ${own}; frame-src ${own}; style-src 'self'; ` +
      "img-src https: http: data:; base-uri 'none'; frame-ancestors 'none'",
    "X-Frame-Options": "DENY",
    "Referrer-Policy": "same-origin",
  };
}

const Navigation = ({ viewer, t }: { viewer: Viewer | null; t: Translator }) => (
  <nav>
    <Link to="/movies">{t("layout.movies")}</Link>
    <Link to="/people">{t("layout.people")}</Link>
    <Link to="/embed">{t("layout.embed")}</Link>
    {viewer?.admin ? <Link to="/admin">{t("layout.admin")}</Link> : null}
    {viewer && <Link to="/user/interests">{t("layout.myMovies")}</Link>}
    {viewer ? (
      <Link to="/account">{t("layout.account")}</Link>
    ) : (
      <Link to="/session/new">{t("layout.logIn")}</Link>
    )}
  </nav>
);

const LanguageSwitch = ({ address, t }: { address: string; t: Translator }) => (
  <Form to="/language">
    <input type="hidden" name="return_to" value={address} />
    <fieldset class="languages" aria-label={t("layout.language")}>
      {[...CATALOGUES.keys()].map((language) => (
        <button
          type="submit"
          class="link"
          name="language"
          value={language}
          lang={language}
          aria-current={language === t.language ? "true" : undefined}
        >
          {translatorFor(language)("layout.ownLanguage")}
        </button>
      ))}
    </fieldset>
  </Form>
);

type ChannelKind = "email" | "webhook";

/**
 * Returns the reader's channels that were disabled after a failure. Returns none if the database is
 * unavailable, so that the error page can still render.
 */
async function failedChannels(c: Context): Promise<ChannelKind[]> {
  const { pageCaller, database } = c.var;
  if (!pageCaller) return [];
  const failed = await database.read
    .selectFrom("channels")
    .select("kind")
    .where("user_id", "=", pageCaller.user.id)
    .where("failure", "is not", null)
    .orderBy("kind")
    .execute()
    .catch(() => []);
  return failed.map(({ kind }) => kind);
}

type LayoutProps = PropsWithChildren<
  PageOptions & { site: Site; t: Translator; failed: ChannelKind[] }
>;

const Layout = ({
  site,
  t,
  address,
  title,
  viewer,
  error,
  head,
  theme,
  footer,
  isNarrow,
  failed,
  children,
}: LayoutProps) => (
  <html lang={t.language} dir={t.dir} class={theme}>
    <head>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>
        {title} · {branding().name}
      </title>
      <Icon prefix={site.prefix} />
      <link rel="stylesheet" href={`${site.prefix}/assets/pages.css`} />
      <AccentSheet base={site.prefix} />
      <link rel="alternate" type="application/atom+xml" href={`${site.prefix}/releases.atom`} />
      {head}
    </head>
    <body>
      {site.notice && <aside class="notice">{site.notice(t)}</aside>}
      <header>
        <Brand prefix={site.prefix} />
        {viewer !== undefined && <Navigation viewer={viewer} t={t} />}
      </header>
      <main class={isNarrow ? "narrow" : undefined}>
        {error && <p role="alert">{errorMessage(t, error)}</p>}
        {failed.map((kind) => (
          <p class="problem">
            {t(`layout.${kind}Ended`)} <Link to="/account">{t("layout.mendAlerts")}</Link>
          </p>
        ))}
        {children}
      </main>
      <footer class={isNarrow ? "narrow" : undefined}>
        {footer}
        <Operator t={t} />
        {address && <LanguageSwitch address={address} t={t} />}
      </footer>
    </body>
  </html>
);

export async function renderPage(
  c: Context,
  options: PageOptions,
  content: Child,
): Promise<Response> {
  const { site, t, isEnglishOnly } = c.var;
  const { pathname, search } = new URL(c.req.url);
  const address = options.address ?? (isRead(c) ? pathname + search : undefined);
  const failed = await failedChannels(c);
  const page = (
    <SiteContext.Provider value={site}>
      <TranslatorContext.Provider value={t}>
        <Layout
          site={site}
          t={t}
          failed={failed}
          {...options}
          address={isEnglishOnly ? undefined : address}
        >
          {content}
        </Layout>
      </TranslatorContext.Provider>
    </SiteContext.Provider>
  );
  const { status = 200, headers } = options.error ?? {};
  return c.html(html`<!doctype html>${page}`, status, { ...pageHeaders(site, t), ...headers });
}

/** Renders a page that starts with its title as the heading. */
export const renderTitledPage = (c: Context, options: PageOptions, content?: Child) =>
  renderPage(c, options, [<h1>{options.title}</h1>, content]);

/**
 * Streams a page: first its heading, then each part that `work` passes to `show`, and finally the
 * result of `work`.
 */
export async function streamPage(
  c: Context,
  options: PageOptions,
  work: (show: (part: Child) => void) => Promise<Child>,
): Promise<Response> {
  const frame = await renderTitledPage(c, options);
  const text = await frame.text();
  const end = text.lastIndexOf("</main>");
  const render = (part: Child): string =>
    `${<SiteContext.Provider value={c.var.site}>{part}</SiteContext.Provider>}`;
  // X-Accel-Buffering stops nginx from buffering the streamed parts.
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
