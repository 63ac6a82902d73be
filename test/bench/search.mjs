import {
  databaseOf,
  importFile,
  SMALL,
  seeded,
  titlesIn,
  typedQuery,
  withSlip,
} from "./catalogue.mjs";
import { inTurns, percentile, report, timed } from "./figures.mjs";
import { call, scratch, serve } from "./processes.mjs";

const SLIPS = 4000;

/** With FILMS naming a file, it searches those titles instead of made-up ones. */
export async function measureSearch() {
  const file = process.env.FILMS;
  const path = file ? scratch("own-films.db") : databaseOf(SMALL);
  if (file) importFile(file, path);
  const titles = titlesIn(path);
  const { url, stop } = await serve(path);
  const pick = seeded(1941);

  const long = titles.filter((title) => title.length >= 6);
  let found = 0;
  for (let n = 0; n < SLIPS; n++) {
    const title = long[pick(long.length)];
    const { bytes } = await call(
      `${url}/movies.json?limit=3&query=${encodeURIComponent(withSlip(title, pick))}`,
    );
    if (JSON.parse(bytes).some((movie) => movie.title === title)) found++;
  }
  const detail = `${titles.length} ${file ? "given" : "made-up"} films`;
  report("in the top three after a slip, %", (100 * found) / SLIPS, { least: 95, detail });

  const times = await inTurns(4000, {
    search: (turn) => timed(() => call(url + typedQuery(titles, pick, turn))),
    byId: () => timed(() => call(`${url}/movies/${1 + pick(titles.length)}.json`)),
  });
  const [search, byId] = Object.values(times).map((each) => percentile(each, 0.95));
  report("search, beside a movie by id, 95th percentile", search / byId, {
    most: 10,
    detail: `${search.toFixed(2)} and ${byId.toFixed(2)} ms`,
  });
  await stop();
}
