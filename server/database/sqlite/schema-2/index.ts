import type { Queries } from "../../schema.js";
import { addCatalogueTools } from "./catalogue.js";
import { addChanges } from "./changes.js";
import { addNews } from "./news.js";
import { addRegions } from "./regions.js";
import { addSearchRanking } from "./search.js";
import { addSiteGrants } from "./site-grants.js";
import { addLookups } from "./tmdb.js";

const STEPS = [
  addSiteGrants,
  addSearchRanking,
  addRegions,
  addLookups,
  addNews,
  addCatalogueTools,
  addChanges,
];

export async function upgradeToSchema2(db: Queries): Promise<void> {
  for (const step of STEPS) await step(db);
}
