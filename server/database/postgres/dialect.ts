import { PostgresDialect, type PostgresPoolClient } from "kysely";
import type { Connection } from "./connection.js";
import { translateError } from "./errors.js";
import { retryAfterFailover } from "./failover.js";
import type { Pool, Purpose } from "./pool.js";

/**
 * Creates the client that Kysely uses for one transaction, or for one query outside a transaction.
 */
function clientOf(pool: Pool, purpose: Purpose): PostgresPoolClient {
  let transaction: Connection | undefined;

  async function queryStandalone(text: string, values: readonly unknown[]) {
    const connection = await pool.acquire(purpose);
    return connection.queryStandalone(text, values).finally(() => pool.release(connection));
  }

  async function run(text: string, values: readonly unknown[]) {
    if (transaction) {
      const isEnd = text === "commit" || text === "rollback";
      return isEnd ? transaction.finish(text) : transaction.query(text, values);
    }
    if (!/^(begin|start transaction)\b/.test(text))
      return retryAfterFailover(() => queryStandalone(text, values));
    transaction = await pool.acquire(purpose);
    return transaction.begin(text);
  }

  const query = (text: string, values: readonly unknown[]) =>
    run(text, values).then(
      (result) => result ?? { rows: [] },
      (error) => Promise.reject(translateError(error)),
    );
  // The cast is needed because Kysely's type also has a streaming overload, which we never use.
  return {
    query: query as unknown as PostgresPoolClient["query"],
    release: () => transaction && pool.release(transaction),
  };
}

/**
 * Adapts our pool to Kysely, and translates driver errors. The caller remains responsible for
 * closing the pool.
 */
export const dialectOf = (pool: Pool, purpose: Purpose): PostgresDialect =>
  new PostgresDialect({
    pool: { connect: async () => clientOf(pool, purpose), end: async () => {} },
  });
