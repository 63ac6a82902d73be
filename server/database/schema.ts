import type { Kysely } from "kysely";
import type { AccountTables } from "./tables/accounts.js";
import type { CatalogueTables } from "./tables/catalogue.js";
import type { DeliveryTables } from "./tables/delivery.js";
import type { NewsTables } from "./tables/news.js";
import type { ProviderTables } from "./tables/providers.js";
import type { ServerTables } from "./tables/server.js";

export type { SearchColumns } from "./tables/catalogue.js";

export interface Tables
  extends CatalogueTables,
    AccountTables,
    DeliveryTables,
    NewsTables,
    ProviderTables,
    ServerTables {}

/** A Kysely instance for running queries, either directly or inside a transaction. */
export type Queries = Kysely<Tables>;
