// Recognises published files by their content. Release 1.1 wrote no manifest, and a hidden manifest
// file would often not survive a deploy. The output of every past release must stay recognised.
import { extname } from "node:path";

/** Patterns by file name, or else by extension. A file must match all of its patterns. */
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
