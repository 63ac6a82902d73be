import type { IncomingMessage } from "node:http";
import type { Body } from "./body.js";
import type { Site } from "./site.js";

/** One request, as a route sees it. */
export interface Visit {
  site: Site;
  incoming: IncomingMessage;
  /** Without the site's prefix. */
  path: string;
  query: URLSearchParams;
  /** The path's `:id`, or 0, which no record has. */
  id: number;
  /** The path's `:movie_id`, likewise. */
  movieId: number;
  body: Body;
}

export type Handler = (visit: Visit) => Response | Promise<Response>;

export interface Route extends Partial<Record<"GET" | "POST" | "PUT" | "DELETE", Handler>> {
  /** The handler reads the body itself, whatever type it claims. */
  takesFile?: boolean;
}

/** By path. `{json,xml}` stands for each of those extensions. */
export type Routes = Record<string, Route>;

/** A path with no extension is a page. */
export const isPage = (path: string): boolean => !/\.\w+$/.test(path);

export const isRead = ({ incoming: { method } }: Visit): boolean =>
  method === "GET" || method === "HEAD";
