import { expect, test } from "vitest";
import { openDatabase } from "../../server/database/open.js";
import { SCHEMA_VERSION } from "../../server/database/postgres/migrations.js";
import { serveProcess } from "../support/command.js";
import { postgres } from "../support/databases.js";
import { fillAsVersion, POSTGRES_SCHEMA_VERSIONS } from "../support/old-postgres.js";
import { createDatabase, runSql } from "../support/postgres.mjs";
import { expectSamplesWhole } from "../support/sample-answers.js";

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

async function countsOf(address, tables) {
  const counts = tables.map((table) => `(select count(*)::int from ${table}) as ${table}`);
  return (await runSql(address, `select ${counts}`)).rows[0];
}

test.each(POSTGRES_SCHEMA_VERSIONS)(
  "version %i, once opened, has the schema of a new database, all its rows and the same answers",
  async (version) => {
    const [old, fresh] = [await createDatabase(postgres), await createDatabase(postgres)];
    const { letters = 0, ...counts } = await fillAsVersion(old, version);
    // Schema 4 moves the letters into the outbox.
    counts.outbox += letters;
    expect(await schemaOf(old)).toContain(`version ${version}`);
    for (const address of [old, fresh]) await (await openDatabase(address)).close();

    const schema = await schemaOf(old);
    expect(schema).toContain(`version ${SCHEMA_VERSION}`);
    expect(schema).toEqual(await schemaOf(fresh));
    expect(await countsOf(old, Object.keys(counts))).toEqual(counts);
    await expectSamplesWhole((await serveProcess(old)).url, version);
  },
);
