import { readFileSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { expect, onTestFinished, test } from "vitest";
import { openDatabase } from "../../../server/database/open.js";
import { inChunks } from "../../../server/importing/files/unpack.js";
import { CatalogueFile } from "../../../server/importing/rows/catalogue-file.js";
import { runImport } from "../../../server/importing/run.js";
import { fixture, scratchFile } from "../../support/files.js";

test("a poster that was uploaded with 1.1 yields only to a cell that changes after the upgrade", async () => {
  const path = scratchFile("old.db", readFileSync(fixture("format-2.db")));
  // The sample's only upload is a portrait, which becomes Rashomon's poster.
  const uploaded = "http://localhost:3000/images/1.png";
  const old = new Sqlite(path);
  old.exec(`update images set movie_id = 1, person_id = null;
    update movies set image_url = '${uploaded}' where id = 1`);
  old.close();
  const database = await openDatabase(path);
  onTestFinished(database.close);

  async function posterAfter(cell) {
    const csv = `title,year,image_url\nRashomon,1950,${cell}\n`;
    await runImport(database, new CatalogueFile(inChunks(Buffer.from(csv)), {}), {});
    const stored = database.read.selectFrom("movies").select("image_url").where("id", "=", 1);
    return (await stored.executeTakeFirstOrThrow()).image_url;
  }
  const [same, changed] = ["https://images.example/old.png", "https://images.example/new.png"];
  expect([await posterAfter(same), await posterAfter(same), await posterAfter(changed)]).toEqual([
    uploaded,
    uploaded,
    changed,
  ]);
});
