import { expect, test } from "vitest";
import { dropUnusedImages } from "../../../server/database/schema-3/images.js";
import { startSite } from "../../support/site.js";

const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);

async function picturedSite() {
  const site = await startSite();
  const { api_key: key } = await site.addUser({ login: "root", admin: true });
  await site.addMovie({ title: "Ran" });
  await site.addPerson({ name: "Setsuko Hara" });
  async function upload(table) {
    const { json } = await site.post(`/${table}/1/image.json`, { key, body: PNG });
    return async () => (await site.get(new URL(json.image_url).pathname)).status;
  }
  const edit = (table, json) => site.post(`/${table}/1.json?_method=put`, { key, json });
  return { site, upload, edit };
}

test.each(["movies", "people"])(
  "an image of %s is served only while it is in use",
  async (table) => {
    const { site, upload, edit } = await picturedSite();
    for (const image_url of [null, "https://images.example/other.png"]) {
      const [replaced, status] = [await upload(table), await upload(table)];
      const [record] = await site.rows(table);
      await edit(table, {
        title: `${image_url}`,
        name: `${image_url}`,
        image_url: record.image_url,
      });
      expect([await replaced(), await status()]).toEqual([404, 200]);
      await edit(table, { image_url });
      expect([await status(), await site.rows("images")]).toEqual([404, []]);
    }
  },
);

test("the upgrade drops the images that were removed before it", async () => {
  const { site, upload } = await picturedSite();
  const [poster, portrait] = [await upload("movies"), await upload("people")];
  await site.database.write(async (db) => {
    await db.updateTable("movies").set({ image_url: null }).execute();
    await dropUnusedImages(db);
  });
  expect([await poster(), await portrait()]).toEqual([404, 200]);
});
