import { once } from "node:events";
import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";
import { expect, onTestFinished } from "vitest";

export const FROM = "MovieList <news@movies.test>";

function toError(reply) {
  if (!reply) return undefined;
  const responseCode = Number.parseInt(reply, 10);
  return Object.assign(new Error(`${reply}`.slice(4) || "Not here"), { responseCode });
}

/**
 * A mail server on loopback. `refuse` may give a status or a whole reply for a recipient, and
 * `refuseMessage` for a mail. `beforeAccepting` may hold back the answer to a mail, and
 * `hangsAt` picks the recipients for which the server never answers.
 */
export async function startSmtp(port = 0, options = {}) {
  const mock = {
    mails: [],
    logins: 0,
    greetings: [],
    hangsAt: () => false,
    password: "secret",
    refuse: () => undefined,
    refuseMessage: () => undefined,
    beforeAccepting: () => undefined,
  };
  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 50,
    ...options,
    onAuth({ username, password }, _session, done) {
      mock.logins++;
      done(password === mock.password ? null : toError("535 Wrong password"), { user: username });
    },
    onRcptTo({ address }, { hostNameAppearsAs }, done) {
      mock.greetings.push(hostNameAppearsAs);
      if (!mock.hangsAt(address)) done(toError(mock.refuse(address)));
    },
    async onData(stream, { envelope }, done) {
      const mail = await PostalMime.parse(Buffer.concat(await stream.toArray()));
      const refusal = toError(mock.refuseMessage());
      if (refusal) return done(refusal);
      const header = (name) => mail.headers.find(({ key }) => key === name)?.value;
      const link = /http\S+/.exec(mail.text)?.[0];
      mock.mails.push({
        ...mail,
        header,
        link,
        recipients: envelope.rcptTo.map(({ address }) => address),
      });
      await mock.beforeAccepting();
      done();
    },
  });
  // A sender that is killed resets its connection.
  server.on("error", () => {});
  await once(server.listen(port, "127.0.0.1"), "listening");
  const stop = () => new Promise((resolve) => server.close(resolve));
  onTestFinished(stop);
  const bound = server.server.address().port;
  const url = `smtp://127.0.0.1:${bound}`;
  return Object.assign(mock, {
    url,
    port: bound,
    stop,
    dropConnections() {
      for (const connection of server.connections) connection.close();
    },
    env: { SMTP_URL: url, MAIL_FROM: FROM },
    /** Waits for the mail of this number, from 1. */
    async mail(number) {
      await expect.poll(() => mock.mails.length).toBeGreaterThanOrEqual(number);
      return mock.mails[number - 1];
    },
  });
}

/** Mail waits for the reader's morning, so a reader in a test lives where it is day now. */
export function zoneAtNoon() {
  const hoursWest = new Date().getUTCHours() - 12;
  return `Etc/GMT${hoursWest < 0 ? "" : "+"}${hoursWest}`;
}
