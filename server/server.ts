import type { RequestListener } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { createApp, type Services } from "./app.js";
import type { Database } from "./database/database.js";
import { FeedCache } from "./feeds/cache.js";
import { type Listening, listen } from "./http/listen.js";
import { type Site, type SiteOptions, siteAt } from "./http/site.js";
import { type JobOptions, type Jobs, startJobs } from "./jobs.js";

export interface ServerOptions extends SiteOptions, JobOptions {
  host: string;
  port: number;
  /** Returns the public URL for the bound port. The default is the host and port listened on. */
  url?: (port: number) => string;
}

export async function startServer(
  database: Database,
  { host, port, url, ...options }: ServerOptions,
): Promise<Listening & { url: string }> {
  const siteOn = (bound: number): Site =>
    siteAt(url?.(bound) ?? `http://${hostForUrl(host)}:${bound}`, options);
  let jobs: Jobs | undefined;
  const listening = await listen(host, port, (bound) => {
    const site = siteOn(bound);
    jobs = startJobs(database, site.url, options);
    return createListener(site, { database, ...jobs });
  });
  const close = (): Promise<void> => listening.close().then(jobs?.stop);
  return { port: listening.port, url: siteOn(listening.port).url, close };
}

function hostForUrl(host: string): string {
  if (host === "0.0.0.0" || host === "::") return "localhost";
  return host.includes(":") ? `[${host}]` : host;
}

function withoutPrefix(url: string, prefix: string): string {
  const rest = url.slice(prefix.length);
  return url.startsWith(prefix) && /^([/?]|$)/.test(rest) ? rest.replace(/^\/?/, "/") : url;
}

function createListener(site: Site, services: Services): RequestListener {
  const feeds = new FeedCache(services.database);
  const app = createApp(site, { ...services, feeds });
  const throughApp = getRequestListener(app.fetch);
  // A reverse proxy may strip the path prefix or forward it. If a route starts with the prefix, a
  // forwarded prefix would be ambiguous, so the proxy has to strip it.
  const mayHavePrefix = !app.routes.some(({ path }) => path.startsWith(`${site.prefix}/`));
  return async (incoming, outgoing) => {
    const { method, headers, url = "/" } = incoming;
    incoming.url = mayHavePrefix ? withoutPrefix(url, site.prefix) : url;
    // Nearly all traffic is widgets requesting a cached feed, so those requests bypass the app.
    const ready = method === "GET" && (await feeds.getCached(incoming.url));
    if (!ready) return void throughApp(incoming, outgoing);
    const reply = ready.replyTo(headers["if-none-match"], headers["accept-encoding"]);
    outgoing.writeHead(reply.status, reply.headers).end(reply.body);
  };
}
