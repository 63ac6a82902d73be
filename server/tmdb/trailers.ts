import { variantsIn } from "./locales.js";
import type { FilmDetails } from "./shapes.js";

const WATCH_PAGES = new Map([
  ["YouTube", "https://www.youtube.com/watch?v="],
  ["Vimeo", "https://vimeo.com/"],
]);

const VIDEO_KEY = /^[\w-]{1,100}$/;

/**
 * Returns the official trailers, oldest first, so that the link stays the same when TV spots or a
 * revival's trailers are added.
 */
const officialTrailers = (film: FilmDetails) =>
  (film.videos?.results ?? [])
    .filter(({ type, official, key }) => type === "Trailer" && official && VIDEO_KEY.test(key))
    .flatMap((video) => {
      const page = WATCH_PAGES.get(video.site);
      return page ? { ...video, url: page + video.key } : [];
    })
    .sort((a, b) => Date.parse(a.published_at) - Date.parse(b.published_at));

export const trailerIn = (film: FilmDetails, tag: string, regions: string[]): string | null =>
  variantsIn(officialTrailers(film), tag, regions)[0]?.url ?? null;

/** Returns the URL of a trailer in the film's original language, or of one that has no language. */
export const originalTrailer = (film: FilmDetails): string | null =>
  officialTrailers(film).find(({ iso_639_1 }) => !iso_639_1 || iso_639_1 === film.original_language)
    ?.url ?? null;
