import type { Kysely } from "kysely";
import type { AccountTables } from "./tables/accounts.js";
import type { CatalogueTables } from "./tables/catalogue.js";
import type { NewsTables } from "./tables/news.js";
import type { ProviderTables } from "./tables/providers.js";
import type { ServerTables } from "./tables/server.js";

export type { SearchColumns } from "./tables/catalogue.js";

export interface Tables
  extends CatalogueTables,
    AccountTables,
    NewsTables,
    ProviderTables,
    ServerTables {}

/** The connection, or a transaction on it. */
export type Queries = Kysely<Tables>;
