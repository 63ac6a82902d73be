import type { MiddlewareHandler } from "hono";
import type { Child } from "hono/jsx";
import { movieUrl } from "../../protocol/language/links.js";
import { initialOf, stateBeside } from "../../protocol/release-list/looks.js";
import { isFromTmdb } from "../../protocol/release-list/release-script.js";
import type { Movie, Release } from "../../protocol/types.js";
import { NotFoundError } from "../errors/errors.js";
import { AccentSheet } from "../http/accent-sheet.js";
import { CACHING, CachedResponse, CONTENT_TYPES } from "../http/cached-response.js";
import type { Site } from "../http/site.js";
import type { WithQuery } from "../http/validators.js";
import { withLanguage } from "../language/links.js";
import { type Translator, translatorFor } from "../language/translator.js";
import { type Embed, type embedQuery, loadEmbed } from "./embeds.js";

/** Heights in pixels, which must match frame.css. */
const HEIGHTS = { min: 200, fixed: 96, row: 64 };

export const frameHeight = (rows: number): number =>
  Math.max(HEIGHTS.min, HEIGHTS.fixed + HEIGHTS.row * rows);

const Row = ({
  movie,
  href,
  hasPoster,
  state,
  children,
}: {
  movie: Movie;
  href: string;
  hasPoster: boolean;
  state?: string;
  children: Child;
}) => (
  <li>
    {hasPoster && (
      <span class="poster" aria-hidden="true" data-initial={initialOf(movie.title)}>
        {movie.image_url && <img src={movie.image_url} alt="" loading="lazy" />}
      </span>
    )}
    <div>
      <a class="title" href={href}>
        <bdi>{movie.title}</bdi>
        {movie.year && <span>{` (${movie.year})`}</span>}
      </a>
      <small>{children}</small>
      {state && <small class="state">{state}</small>}
    </div>
  </li>
);

function Card({
  embed: { t, title, pageUrl, releases, emptyText, movie, state },
  siteUrl,
}: {
  embed: Embed;
  siteUrl: string;
}) {
  const hasPoster = !!movie?.image_url || releases.some((release) => release.movie.image_url);
  const row = (of: Movie, region?: string | null) => ({
    movie: of,
    href: movieUrl(t, siteUrl, of.id, region),
    hasPoster,
  });
  const isFirstOfFilm = (release: Release) =>
    releases.find(({ movie_id }) => movie_id === release.movie_id) === release;
  return (
    <main>
      <h1>
        <a href={pageUrl} dir="auto">
          {title}
        </a>
      </h1>
      <ul>
        {releases.map((release) => (
          <Row
            {...row(release.movie, release.region)}
            state={isFirstOfFilm(release) ? stateBeside(release) : undefined}
          >
            <time datetime={release.released_on}>{t.day(release.released_on)}</time> ·{" "}
            {t.format(release)}
            {release.region && ` · ${t.country(release.region)}`}
          </Row>
        ))}
        {releases.length === 0 &&
          (movie ? (
            <Row {...row(movie)}>{state?.elsewhere ? emptyText : state?.text}</Row>
          ) : (
            <li>{emptyText}</li>
          ))}
      </ul>
      <footer>
        <a href={pageUrl}>{t(movie ? "browse.followOnSite" : "browse.seeAllOnSite")}</a>
        {(movie?.source || releases.some(isFromTmdb)) && (
          <a href={withLanguage(`${siteUrl}/credits`, t)}>{t("feeds.credit")}</a>
        )}
      </footer>
    </main>
  );
}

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
  const { site, database } = c.var;
  const query = c.req.valid("query");
  const embed = await loadEmbed(database.read, site, c.req.path.replace(/\/frame\/?$/, ""), query);
  const page = framePage(
    embed.t,
    site,
    embed.title,
    query,
    <Card embed={embed} siteUrl={site.url} />,
  );
  return new CachedResponse(page, "html", CACHING.feed, frameHeaders(site)).respond(c);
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
