import { existsSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { strToU8, zipSync } from "fflate";
import { databaseOf, keyOf } from "./catalogue.mjs";
import { report, timed } from "./figures.mjs";
import { residentMegabytes } from "./load.mjs";
import { call, serve } from "./processes.mjs";

const SIZE = { movies: 5000, users: 20 };

const zip = (text) => zipSync({ "watchlist.csv": strToU8(text) }, { level: 9 });

/** Each case is so many users who send one file at the same time. */
const CASES = {
  "a calendar of spaces": () => [
    1,
    `BEGIN:VCALENDAR\nBEGIN:VEVENT\nSUMMARY:a${" ".repeat(1_000_000)}a\nEND:VEVENT\nEND:VCALENDAR\n`,
  ],
  "a ZIP of headers": () => [1, zip("Name,Year\n".repeat(3_200_000))],
  "12 ZIPs of long titles": () => [
    12,
    zip(`Name\n${Array.from({ length: 20_000 }, (_, n) => `${n} ${"a".repeat(1600)}\n`).join("")}`),
  ],
  "12 ZIPs of 20,000 rows": () => [
    12,
    zip(`Name\n${Array.from({ length: 20_000 }, (_, n) => `${n} ${"a".repeat(190)}\n`).join("")}`),
  ],
  "12 files of 10 MB": () => [12, `Name,Note\n${`Ran,${"a".repeat(10_000)}\n`.repeat(1040)}`],
};

/** The peaks of the server and of the workers that it has now. Only Linux lists the workers. */
function megabytesWithWorkers(pid) {
  const list = `/proc/${pid}/task/${pid}/children`;
  const workers = existsSync(list) ? (readFileSync(list, "utf8").match(/\d+/g) ?? []) : [];
  return [pid, ...workers].reduce((sum, each) => sum + residentMegabytes(each), 0);
}

export async function measureUploads() {
  for (const [what, make] of Object.entries(CASES)) {
    const [users, body] = make();
    const { url, pid, stop } = await serve(databaseOf(SIZE));
    const upload = (_, user) =>
      call(`${url}/user/interests/import.json`, {
        method: "POST",
        headers: keyOf(user + 1),
        body,
        expected: [200, 413],
      });
    await call(`${url}/health`);
    let [worst, peak, isRunning] = [0, 0, true];
    const uploading = timed(() => Promise.all(Array.from({ length: users }, upload))).finally(
      () => {
        isRunning = false;
      },
    );
    while (isRunning) {
      worst = Math.max(worst, await timed(() => call(`${url}/health`)));
      peak = Math.max(peak, megabytesWithWorkers(pid));
      await sleep(10);
    }
    const detail = `${Math.round(body.length / 1024)} KB, answered in ${Math.round(await uploading)} ms`;
    report(`worst /health in ms, ${what}`, Math.round(worst), { most: 250, detail });
    report(`peak resident MB, ${what}`, peak, { most: 500 });
    await stop();
  }
}
