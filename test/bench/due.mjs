import { execFileSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { databaseOf, LARGE, SMALL } from "./catalogue.mjs";
import { inTurns, median, report, timed } from "./figures.mjs";
import { CLI, scratch } from "./processes.mjs";

/** Every user has a confirmed address, and knows each of their dates, but as a day later. */
export function withAddresses(size) {
  const path = scratch(`due-${size.users}.db`);
  copyFileSync(databaseOf(size), path);
  const db = new Sqlite(path);
  db.exec(`insert into channels (created_at, updated_at, user_id, kind, address, token, started_at, frequency, formats)
    select created_at, updated_at, id, 'email', login || '@example.test', login, created_at, 'daily', '' from users;
    insert into known_dates (created_at, updated_at, channel_id, movie_id, release_id, release_created_at, format, released_on, is_out)
    select releases.created_at, releases.updated_at, channels.id, movie_id, releases.id, releases.created_at, format, date(released_on, '+1 day'), 0
    from channels join interests using (user_id) join releases using (movie_id)`);
  db.close();
  return path;
}

/** With no SMTP_URL, `notify` fills the outbox and sends nothing. */
function finding(size) {
  const path = withAddresses(size);
  return async () => {
    const env = { ...process.env, SMTP_URL: "" };
    const time = await timed(() =>
      execFileSync(process.execPath, [CLI, "notify", "--db", path], { env }),
    );
    const db = new Sqlite(path);
    const { changes } = db.prepare("delete from outbox").run();
    db.close();
    if (changes !== size.users) throw new Error(`${changes} of ${size.users} users were found`);
    return time / 1000;
  };
}

export async function measureDue() {
  const times = await inTurns(3, { small: finding(SMALL), large: finding(LARGE) });
  const [small, large] = Object.values(times).map(median);
  report("seconds to find what is due for 100,000 users", large, { most: 30 });
  report("that, beside a tenth of the data", large / small, {
    most: 12,
    detail: `${small.toFixed(1)} s`,
  });
}
