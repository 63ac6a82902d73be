import { variantsIn } from "./locales.js";
import type { FilmDetails } from "./shapes.js";

const WATCH_PAGES = new Map([
  ["YouTube", "https://www.youtube.com/watch?v="],
  ["Vimeo", "https://vimeo.com/"],
]);

const VIDEO_KEY = /^[\w-]{1,100}$/;

/** Oldest first, so that a link stays as it is when TV spots and a revival's trailers come. */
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

/** One in the film's own language, or in none. */
export const originalTrailer = (film: FilmDetails): string | null =>
  officialTrailers(film).find(({ iso_639_1 }) => !iso_639_1 || iso_639_1 === film.original_language)
    ?.url ?? null;
