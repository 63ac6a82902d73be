// A file is known as ours by its content. Release 1.1 kept no list of what it wrote, and a hidden
// list would often not survive a deploy. Whatever a release has written must stay recognised.
import { extname } from "node:path";

/** A file has all the patterns of its name, or else of its extension. */
const SIGNATURES: Record<string, RegExp[]> = {
  "releases-credits.html": [
    /^<!doctype html><html lang="[\w-]+"><meta charset="utf-8"><title>[^<]*<\/title><p><a href="https:\/\/www\.themoviedb\.org">.*<\/p><\/html>\s*$/,
  ],
  ".html": [/^<ol class="movielist-releases[ "]/, /<\/ol>\s*$/],
  ".js": [/movielist-releases/, /\.hasMovielist\b/],
  ".json": [/^\[(\]\s*$|\{"id":\d+,"movie_id":\d+,"format":)/],
  ".xml": [
    /^<\?xml [^>]*>\s*<releases type="array">\s*(<\/releases>|<release><id type="integer">\d+<\/id><movie-id )/,
  ],
  ".atom": [/^<author><name>MovieList<\/name><\/author>$/m],
  ".ics": [/^PRODID:-\/\/MovieList\/\//m],
  ".svg": [/^<clipPath id="titles">/m, />MovieList<\/text>$/m],
};

/** Whether `publish` wrote this text, in this release or an earlier one. */
export const isPublished = (name: string, text: string): boolean =>
  (SIGNATURES[name] ?? SIGNATURES[extname(name)])?.every((pattern) => pattern.test(text)) ?? false;
