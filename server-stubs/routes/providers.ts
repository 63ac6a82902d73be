import { DEFAULT_REGION } from "../../protocol/language/regions.js";
import { noProviders } from "../../protocol/services/providers.js";
import * as rules from "../../protocol/validation/rules.js";
import type { Call, Routes } from "../call.js";
import { providersOf, servicesIn } from "../offers.js";
import { QueryParser } from "../query-parser.js";
import { json, notFound } from "../responses.js";

const askedRegion = ({ query, records }: Call): string =>
  new QueryParser(query).read("region", rules.region) ?? records.region ?? DEFAULT_REGION;

export const providerRoutes: Routes = {
  "/providers.json": { GET: (call) => json(servicesIn(call.records, askedRegion(call))) },
  "/movies/:id/providers.json": {
    GET(call) {
      const region = askedRegion(call);
      const { id } = call.records.movies.find(call.id) ?? notFound("movie");
      return json(providersOf(call.records, id, region) ?? noProviders(region));
    },
  },
};
