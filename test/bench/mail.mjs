import { execFile } from "node:child_process";
import { once } from "node:events";
import { promisify } from "node:util";
import Sqlite from "better-sqlite3";
import { SMTPServer } from "smtp-server";
import { SMALL } from "./catalogue.mjs";
import { withAddresses } from "./due.mjs";
import { report, timed } from "./figures.mjs";
import { CLI } from "./processes.mjs";

const MAILS = 1000;

/** `notify` sends a day's news to a mail server on loopback, which counts. */
export async function measureMail() {
  const path = withAddresses(SMALL);
  const db = new Sqlite(path);
  db.exec(
    `delete from channels where id not in (select id from channels order by id limit ${MAILS})`,
  );
  db.close();

  let [logins, mails] = [0, 0];
  const server = new SMTPServer({
    allowInsecureAuth: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    onAuth({ username }, _session, done) {
      logins++;
      done(null, { user: username });
    },
    async onData(stream, _session, done) {
      await stream.toArray();
      mails++;
      done();
    },
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const env = {
    ...process.env,
    SMTP_URL: `smtp://sample:sample@127.0.0.1:${server.server.address().port}`,
    MAIL_FROM: "news@example.test",
    MAIL_RATE: "",
  };
  const time = await timed(() =>
    promisify(execFile)(process.execPath, [CLI, "notify", "--db", path], { env }),
  ).finally(() => server.close());
  if (mails !== MAILS) throw new Error(`${mails} of ${MAILS} mails arrived`);
  report("logins for 1,000 mails", logins, { most: 20, detail: `${(time / 1000).toFixed(1)} s` });
}
