import { expect } from "vitest";
import { inChunks } from "../../server/importing/files/unpack.js";
import { CatalogueFile } from "../../server/importing/rows/catalogue-file.js";
import { runImport } from "../../server/importing/run.js";
import { syncCatalogue } from "../../server/tmdb/sync.js";
import { startSite } from "./site.js";
import { startTmdb } from "./tmdb.js";

/** A site with an administrator, that files and a mock of TMDB fill. */
export async function editedSite(...films) {
  const tmdb = await startTmdb(films);
  const site = await startSite({ tmdb: tmdb.client });
  const root = await site.addUser({ login: "root", admin: true });
  const [key, headers] = [root.api_key, await site.cookieOf(root)];
  async function change(path, options) {
    const answer = await site.post(path, options);
    expect(answer.status, answer.text).toBeLessThan(400);
    return answer;
  }
  return {
    site,
    tmdb,
    root,
    edit: (path, json) => change(`${path}.json?_method=put`, { key, json }),
    remove: (path) => change(`${path}.json?_method=delete`, { key }),
    submit: (path, form = {}) => change(path, { headers, form }),
    sync: () => syncCatalogue(site.database, tmdb.client, 180),
    contents: () => Promise.all(["movies", "releases", "people", "roles"].map(site.rows)),
    /** Gives the report's remarks. */
    async load(csv) {
      const remarks = [];
      const file = new CatalogueFile(inChunks(Buffer.from(csv)), {});
      await runImport(site.database, file, { onRemark: ({ text }) => remarks.push(text) });
      return remarks;
    },
  };
}
