import type { MiddlewareHandler } from "hono";
import { isRead, toId } from "../http/router.js";
import { currentMovieId } from "./aliases.js";

const ID_IN_PATH = /(?<=^\/movies\/)\d+(?=$|[/.?])/;
const ID_IN_QUERY = /(?<=[?&]movie_id=)\d+(?=$|&)/;

/**
 * The writes that follow a merge. An administrator's do not: deleting the duplicate must never delete
 * the movie that stayed.
 */
const READERS_FORM = /^\/movies\/\d+\/(follow|reminders)$/;

/** Redirects a URL that has a merged movie's id to the same URL for the movie that stayed. */
export const redirectMergedMovie: MiddlewareHandler = async (c, next) => {
  const { path, url } = c.req;
  const address = path + url.replace(/^[^?]*/, "");
  const pattern = [ID_IN_PATH, ID_IN_QUERY].find((each) => each.test(address));
  if (!pattern || !(isRead(c) || READERS_FORM.test(path))) return next();
  const id = toId(pattern.exec(address)?.[0]);
  const keptId = await currentMovieId(c.var.database.read, id);
  if (keptId === id) return next();
  const location = c.var.site.prefix + address.replace(pattern, `${keptId}`);
  return c.redirect(location, isRead(c) ? 301 : 308);
};
