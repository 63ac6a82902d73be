import type { Context, MiddlewareHandler } from "hono";
import * as v from "valibot";
import { DEFAULT_REGION } from "../../protocol/language/regions.js";
import { noProviders } from "../../protocol/services/providers.js";
import { findCaller } from "../accounts/authentication.js";
import { findMovie } from "../catalogue/movies.js";
import { regionFor } from "../database/settings.js";
import { region, unlessBlank } from "../errors/validation.js";
import { CACHING, CachedResponse } from "../http/cached-response.js";
import { clientAddress } from "../http/origin.js";
import { pathId } from "../http/router.js";
import type { WithQuery } from "../http/validators.js";
import { providersOf } from "../providers/offers.js";
import { servicesIn } from "../providers/services.js";
import { refreshServiceList } from "../tmdb/service-list.js";
import { ifAvailable, SHORT_LOOKUP_MS, unlessBusy } from "./lookups.js";

export const providersQuery = v.object({ region: unlessBlank(region) });

type ProvidersRequest = WithQuery<typeof providersQuery>;

const requestedRegion = async (c: ProvidersRequest): Promise<string> =>
  c.req.valid("query").region ?? (await regionFor(c.var.database.read)) ?? DEFAULT_REGION;

const cachedJson = (c: Context, value: object): Response =>
  new CachedResponse(JSON.stringify(value), "json", CACHING.catalogue).respond(c);

/**
 * Refreshes a country's service list from TMDB. If that is not possible, the stored list stays in
 * use.
 */
async function refreshList(c: Context, region: string): Promise<void> {
  const tmdb = await c.var.tmdb?.lookups.forGuest(clientAddress(c), SHORT_LOOKUP_MS);
  if (tmdb) await ifAvailable(unlessBusy(refreshServiceList(c.var.database, tmdb, region)));
}

export async function listProviders(c: ProvidersRequest): Promise<Response> {
  const region = await requestedRegion(c);
  await refreshList(c, region);
  return cachedJson(c, await servicesIn(c.var.database.read, region));
}

export async function showProvidersOfMovie(c: ProvidersRequest): Promise<Response> {
  const { read } = c.var.database;
  const { id } = await findMovie(read, pathId(c));
  const region = await requestedRegion(c);
  return cachedJson(c, (await providersOf(read, [id], region)).get(id) ?? noProviders(region));
}

/** Refreshes the service list of the user's country, which the account page displays. */
export const refreshOwnList: MiddlewareHandler = async (c, next) => {
  const user = c.var.tmdb && (await findCaller(c))?.user;
  const region = user && (await regionFor(c.var.database.read, user));
  if (region) await refreshList(c, region);
  await next();
};
