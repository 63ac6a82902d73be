import { describe, expect, test } from "vitest";
import { serveProcess } from "../support/command.js";
import { postgres } from "../support/databases.js";
import { send } from "../support/http.js";
import { lacksPgBouncer, startPgBouncer } from "../support/pgbouncer.js";
import { createDatabase, runSql } from "../support/postgres.mjs";
import { newDatabase, PASSWORD } from "../support/site.js";

describe.for([undefined, "session", "transaction"])("with the pooler's mode %s", (pool_mode) => {
  test.skipIf(pool_mode && lacksPgBouncer).for([
    ["a write", "/movies.json", { title: "Ran" }, 201],
    ["a login", "/session.json", { login: "gwen", password: PASSWORD }, 201],
  ])("%s leaves connections that lead to a read-only node", async ([, path, json, status]) => {
    const direct = await createDatabase(postgres);
    const { api_key: key } = await (await newDatabase(direct)).addUser({
      login: "gwen",
      admin: true,
    });
    // A connection keeps the value that it began with, as it keeps its node after a failover.
    const setReadOnly = (value) =>
      runSql(
        postgres,
        `alter database ${direct.split("/").at(-1)} set default_transaction_read_only = ${value}`,
      );
    await setReadOnly(true);
    const { url } = await serveProcess(
      pool_mode ? await startPgBouncer(direct, { pool_mode, default_pool_size: 2 }) : direct,
    );
    const post = () => send(url + path, { method: "POST", key, json });
    const read = async () => {
      const answers = await Promise.all([1, 2, 3, 4].map(() => send(`${url}/movies.json`)));
      return answers.map((answer) => answer.status);
    };

    expect([(await send(`${url}/health`)).status, (await post()).status]).toEqual([503, 503]);
    expect(await read()).toEqual([200, 200, 200, 200]);
    await setReadOnly(false);
    expect([(await post()).status, (await send(`${url}/health`)).status]).toEqual([status, 200]);
  });
});
