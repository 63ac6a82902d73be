import type { Context } from "hono";
import * as v from "valibot";
import { withFilms } from "../../protocol/release-list/film-list.js";
import { refreshBranding } from "../database/settings.js";
import { notFound } from "../errors/errors.js";
import { unlessBlank, validate, wholeNumber } from "../errors/validation.js";
import { cachingOf } from "../feeds/film-list.js";
import { CachedResponse } from "../http/cached-response.js";
import { HttpError } from "../http/errors.js";
import { escapeMarkup, oneLine } from "../http/markup.js";
import { queryText, withQuery } from "../http/paging.js";
import type { WithQuery } from "../http/validators.js";
import { branding } from "../language/branding.js";
import { languageToCarry } from "../language/links.js";
import { embedQuery, loadEmbed } from "./embeds.js";
import { filmListHeight, frameHeight } from "./frame-card.js";

const WIDTH = 600;
const size = v.fallback(unlessBlank(wholeNumber(1)), undefined);

export const oembedQuery = v.object({
  // Not `queryText`, since the address of a list of films can be thousands of characters long.
  url: v.pipe(v.optional(v.string(), ""), v.trim()),
  format: queryText,
  maxwidth: size,
  maxheight: size,
});

export const frameTag = (
  src: string,
  title: string,
  width: number | string,
  height: number,
): string =>
  `<iframe src="${escapeMarkup(src)}" title="${escapeMarkup(oneLine(title))}" width="${width}" height="${height}" frameborder="0"></iframe>`;

/** The oEmbed endpoint. The `url` parameter is only parsed, and never fetched. */
export async function showOembed(c: WithQuery<typeof oembedQuery>): Promise<Response> {
  const { site, database } = c.var;
  const { url, format, maxwidth = WIDTH, maxheight = Infinity } = c.req.valid("query");
  if (format && format !== "json") throw new HttpError(501, "The only format is json.");
  // WordPress passes an address on as it stands in the post's HTML, with its ampersands escaped.
  const page = URL.canParse(url) ? new URL(url.replace(/&(amp|#038);/g, "&")) : undefined;
  if (page?.host !== new URL(site.url).host || !page.pathname.startsWith(`${site.prefix}/`))
    notFound("embed");
  const path = page.pathname.slice(site.prefix.length).replace(/\/$/, "");
  const query = validate(embedQuery, Object.fromEntries(page.searchParams));
  const embed = await loadEmbed(c, path, query, page.searchParams);
  const { title, pageUrl, frameUrl, releases, films } = embed;
  const [width, height] = [
    Math.min(WIDTH, maxwidth),
    Math.min(films ? filmListHeight(films.length) : frameHeight(releases.length), maxheight),
  ];
  // WordPress accepts only this exact markup, with no line break in it.
  const link = `<blockquote><a href="${escapeMarkup(pageUrl)}">${escapeMarkup(oneLine(title))}</a></blockquote>`;
  await refreshBranding(database.read);
  const oembed = {
    version: "1.0",
    type: "rich",
    provider_name: branding().name,
    provider_url: site.url,
    title,
    width,
    height,
    html: link + frameTag(frameUrl, title, width, height),
  };
  return new CachedResponse(JSON.stringify(oembed), "json", cachingOf(embed)).respond(c);
}

interface Preview {
  title: string;
  description: string;
  image?: string | null;
  type?: "website" | "video.movie";
  /** The `movie` parameters of a list's page. */
  films?: string[];
}

/** Returns the Open Graph and oEmbed tags from which blogs and chat apps build a link preview. */
export function previewTags(c: Context, preview: Preview) {
  const { title, description, image, type = "website", films = [] } = preview;
  const { site, t } = c.var;
  const given = Object.entries(c.req.query()).filter(([name]) => name in embedQuery.entries);
  const url = withQuery(withFilms(site.url + c.req.path, films), {
    language: languageToCarry(t),
    ...Object.fromEntries(given),
  });
  const summary =
    description.length > 300 ? `${[...description].slice(0, 299).join("")}…` : description;
  const properties = { site_name: branding().name, type, title, description: summary, url, image };
  return (
    <>
      <meta name="description" content={summary} />
      {Object.entries(properties).map(([name, content]) =>
        content ? <meta property={`og:${name}`} content={content} /> : null,
      )}
      <link
        rel="alternate"
        type="application/json+oembed"
        href={withQuery(`${site.url}/oembed.json`, { url })}
      />
    </>
  );
}
