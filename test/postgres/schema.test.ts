import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openDatabase } from "../../server/database/open.js";
import { SCHEMA_VERSION } from "../../server/database/postgres/migrations.js";
import { serveProcess } from "../support/command.js";
import { postgres } from "../support/databases.js";
import { fixture } from "../support/files.js";
import { send } from "../support/http.js";
import { fillAsVersion2 } from "../support/old-postgres.js";
import { createDatabase, runSql } from "../support/postgres.mjs";

const DEFINITIONS = `
  select 'version ' || format as definition from movielist_format
  union all select concat_ws(' ', table_name, column_name, data_type, collation_name, is_nullable, column_default, is_identity)
    from information_schema.columns where table_schema = 'public'
  union all select concat_ws(' ', conrelid::regclass, conname, pg_get_constraintdef(oid))
    from pg_constraint where connamespace = 'public'::regnamespace
  union all select indexdef from pg_indexes where schemaname = 'public'
  union all select pg_get_triggerdef(oid) from pg_trigger where not tgisinternal
  union all select pg_get_functiondef(oid) from pg_proc where pronamespace = 'public'::regnamespace`;

const schemaOf = async (address) =>
  (await runSql(address, DEFINITIONS)).rows.map(({ definition }) => definition).sort();

test("a database of release 1.1 gets the schema of a new one, and gives the same answers", async () => {
  const [old, fresh] = [await createDatabase(postgres), await createDatabase(postgres)];
  await fillAsVersion2(old);
  expect(await schemaOf(old)).toContain("version 2");
  const { url } = await serveProcess(old);
  await (await openDatabase(fresh)).close();

  const schema = await schemaOf(old);
  expect(schema).toContain(`version ${SCHEMA_VERSION}`);
  expect(schema).toEqual(await schemaOf(fresh));
  const { sample_key: key, answers } = JSON.parse(readFileSync(fixture("format-2.json"), "utf8"));
  for (const [path, answer] of Object.entries(answers))
    expect((await send(url + path, { key })).json, path).toMatchObject(answer);
});
