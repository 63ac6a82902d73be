import type { CurrentUser } from "../protocol/types.js";
import { isObject, parseJson } from "../protocol/util/json.js";
import { language } from "../protocol/validation/rules.js";
import { QueryParser } from "./query-parser.js";
import type { Records, UserRecord } from "./records.js";
import { invalid, refuse } from "./responses.js";

/** One request as a route handler sees it, with helpers for authentication, fields and paging. */
export class Call {
  readonly query: URLSearchParams;
  readonly text: string;

  constructor(
    readonly records: Records,
    readonly site: string,
    readonly request: Request,
    readonly bytes: Uint8Array,
    /** The first id in the path, or 0 if there is none. */
    readonly id: number,
    /** The second id in the path, or 0 if there is none. */
    readonly innerId: number,
  ) {
    this.query = new URL(request.url).searchParams;
    this.text = new TextDecoder().decode(bytes);
  }

  get isJson(): boolean {
    return /[/+]json\b/.test(this.request.headers.get("Content-Type") ?? "");
  }

  /**
   * The HTTP method, after applying a POST's `_method` override. PATCH counts as PUT, and HEAD as
   * GET.
   */
  get effectiveMethod(): string {
    const { method } = this.request;
    const form = new URLSearchParams(this.isJson ? "" : this.text);
    const effective =
      (method === "POST" && (form.get("_method") || this.query.get("_method"))) || method;
    return effective.toUpperCase().replace("PATCH", "PUT").replace("HEAD", "GET");
  }

  get key(): string | undefined {
    const [scheme, value = ""] = this.request.headers.get("Authorization")?.split(/ +/) ?? [];
    if (!scheme) return undefined;
    return /^basic$/i.test(scheme) ? atob(value).replace(/:.*/s, "") : value;
  }

  /**
   * The origin of the requesting page. Handlers that run inside that page, or under jsdom, receive
   * no Origin header, so they use the page's own location.
   */
  get origin(): string | undefined {
    const { headers } = this.request;
    if (headers.get("Sec-Fetch-Site") === "same-origin") return new URL(this.site).origin;
    return headers.get("Origin") ?? globalThis.location?.origin;
  }

  requireOwnOrigin(): void {
    if (this.origin && this.origin !== new URL(this.site).origin)
      refuse(403, "A password is never taken from another site's page. Use /authorize.");
  }

  get hasSiteKey(): boolean {
    return !!this.records.keys.get(this.key ?? "")?.site;
  }

  findUser(): UserRecord | undefined {
    const { key, records } = this;
    if (key === undefined) return records.sessionUser;
    const { userId = 0, site } = records.keys.get(key) ?? {};
    return site && site !== this.origin ? undefined : records.users.find(userId);
  }

  /**
   * Returns the authenticated user, or throws. Accepts any of the user's keys, including one issued
   * to another site.
   */
  requireUser(): UserRecord {
    const user = this.findUser();
    if (user) return user;
    if (this.key === undefined) refuse(406, "Log in, or send an API key.");
    if (this.hasSiteKey) refuse(401, "This key is good only from the site that it was made for.");
    return refuse(401, "This key is wrong, expired or revoked.");
  }

  requireOwnKey(): UserRecord {
    const user = this.requireUser();
    if (this.hasSiteKey)
      refuse(403, "A site's key covers interests, notifications and sharing only.");
    return user;
  }

  get isAdmin(): boolean {
    return !this.hasSiteKey && !!this.findUser()?.admin;
  }

  requireAdmin(): void {
    if (!this.requireOwnKey().admin) refuse(403, "Only an administrator may do this.");
  }

  /** Returns the authenticated user, without the fields that a site's key may not see. */
  currentUser(): CurrentUser {
    return this.records.currentUser(this.requireUser(), this.hasSiteKey);
  }

  get feedKey(): string {
    return this.query.get("key")?.trim() ?? "";
  }

  /** Returns the user whose id is in the path, if the caller may read that user's feeds. */
  feedOwner(): UserRecord | undefined {
    const user = this.records.users.find(this.id);
    if (user && !user.public && this.key !== undefined && user === this.findUser()) return user;
    return (this.feedKey ? this.feedKey === user?.feed_key : user?.public) ? user : undefined;
  }

  /** Returns the fields in the request's body. They may be nested under the resource's name. */
  fields(resource: string): Record<string, unknown> {
    if (!this.isJson || !this.text.trim()) {
      const pairs = [...new URLSearchParams(this.text)];
      const wrapped = pairs.flatMap(([name, value]) =>
        name.startsWith(`${resource}[`) ? [[name.slice(resource.length + 1, -1), value]] : [],
      );
      return Object.fromEntries(wrapped.length > 0 ? wrapped : pairs);
    }
    const parsed = parseJson(this.text);
    if (parsed === undefined) refuse(400, "The request's body is not valid JSON.");
    const given = isObject(parsed) && resource in parsed ? parsed[resource] : parsed;
    if (isObject(given) && !Array.isArray(given)) return given;
    return refuse(400, `Send the ${resource} as a JSON object.`);
  }

  #readPositiveInteger(name: string, fallback: number): number {
    const value = this.query.get(name)?.trim() || `${fallback}`;
    return /^\d{1,12}$/.test(value) && +value > 0
      ? +value
      : invalid({ [name]: ["must be a whole number from 1"] });
  }

  /**
   * Validates and returns the `language` parameter. The stubs' films have no translations, but like
   * the server they reject an invalid tag and repeat a valid one in links.
   */
  readLanguage(): string {
    return new QueryParser(this.query).read("language", language) ?? "";
  }

  get limit(): number {
    return Math.min(this.#readPositiveInteger("limit", 20), 100);
  }

  /**
   * Returns one page of items, and a Link header to the next page that repeats `linkParameters`
   * and a list's `films`.
   * Invalid paging parameters are rejected before `load` runs.
   */
  page<T>(
    load: () => T[],
    linkParameters: object = {},
    films: string[] = [],
  ): [T[], Record<string, string>] {
    const [page, limit] = [this.#readPositiveInteger("page", 1), this.limit];
    const items = load();
    const shown = items.slice((page - 1) * limit, page * limit);
    if (items.length <= page * limit) return [shown, {}];
    const next = [
      ...films.map((film) => ["movie", film]),
      ...Object.entries({ ...linkParameters, page: page + 1, limit }),
    ].map(([name, value]) => [name, `${value ?? ""}`]);
    const url = this.request.url
      .replace(/\?.*/s, "")
      .replace(/\/users(\/\d+\/notifications)/, "/user$1");
    return [
      shown,
      {
        Link: `<${url}?${new URLSearchParams(next.filter(([, value]) => value))}>; rel="next"`,
      },
    ];
  }
}

export type RouteHandlers = Record<string, (call: Call) => Response | Promise<Response>>;

/** Handlers by path pattern and then by HTTP method. In a pattern, `:id` matches a number. */
export type Routes = Record<string, RouteHandlers>;

export function joinRoutes(...groups: Routes[]): Routes {
  const joined: Routes = {};
  for (const [path, methods] of groups.flatMap((group) => Object.entries(group)))
    joined[path] = { ...joined[path], ...methods };
  return joined;
}

/**
 * Adds a 404 for URLs that would match a route but have a non-numeric id. Other unknown URLs are
 * left to the test's own handlers.
 */
export function withBadIds(routes: Routes): Routes {
  const paths = Object.keys(routes).filter((path) => path.includes(":id"));
  const pattern = paths.map((path) => path.replaceAll(":id", "[^/]+")).join("|");
  const missing = () => refuse(404, "There is nothing at this address.");
  return {
    ...routes,
    [`(?:${pattern})`]: { GET: missing, POST: missing, PUT: missing, DELETE: missing },
  };
}
