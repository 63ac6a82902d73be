import { setupLink } from "../admin/setup.js";
import type { Database } from "../database/database.js";
import { printable } from "../database/location.js";
import { logError } from "../errors/log.js";
import { startServer } from "../server.js";
import { saveSettings } from "../tmdb/source.js";
import {
  type Command,
  DB_FLAG,
  numberFlag,
  PORT_FLAG,
  runUntilStopped,
  urlFlag,
  withDatabase,
} from "./command.js";
import {
  mailerFromEnvironment,
  remindersPerHourFromEnvironment,
  WEBHOOK_HOSTS_FLAG,
  webhookHostsFlag,
} from "./delivery-flags.js";
import { limitHeapGrowth } from "./heap.js";
import { API_FLAG, SETTING_FLAGS, settingFlags, tmdbClient } from "./tmdb-flags.js";
import { rememberUrl } from "./url-flag.js";

async function saveUrlAndOfferSetup(database: Database, url: string): Promise<void> {
  await rememberUrl(database, url);
  const link = await setupLink(database, url);
  if (link) console.log(`There is no administrator yet. This link makes one, once: ${link}`);
}

export const serve: Command = {
  summary: "run the server",
  flags: {
    db: DB_FLAG,
    port: PORT_FLAG,
    host: { value: "HOST", default: "127.0.0.1", help: "the address to listen on" },
    url: { value: "URL", help: "the public address, which links are built from" },
    "trust-proxy": { help: "take the visitor's address from X-Forwarded-For" },
    proxies: { value: "COUNT", help: "the same, behind this many proxies; a CDN counts as one" },
    "no-signup": { help: "make users only with movielist user" },
    tmdb: { help: "look films up at TMDB and sync daily, with TMDB_TOKEN" },
    "tmdb-api": API_FLAG,
    ...SETTING_FLAGS,
    "webhook-hosts": WEBHOOK_HOSTS_FLAG,
  },
  async run(invocation) {
    const { flag, isSet } = invocation;
    const port = numberFlag(invocation, "port", 0, 65_535);
    const url = isSet("url") ? urlFlag(invocation, "url") : "";
    const proxies = isSet("proxies")
      ? numberFlag(invocation, "proxies", 0, 10)
      : Number(isSet("trust-proxy"));
    const settings = settingFlags(invocation);
    const tmdb = isSet("tmdb") ? tmdbClient(invocation, "tmdb-api") : undefined;
    const webhookHosts = webhookHostsFlag(invocation);
    const mailer = await mailerFromEnvironment();
    const remindersPerHour = remindersPerHourFromEnvironment();
    limitHeapGrowth();
    await withDatabase(flag("db"), async (database) => {
      await saveSettings(database, settings);
      const server = await startServer(database, {
        host: flag("host"),
        port,
        url: url ? () => url : undefined,
        proxies,
        allowsSignup: !isSet("no-signup"),
        remindersPerHour,
        tmdb,
        mailer,
        webhookHosts,
      });
      const stopped = runUntilStopped(server);

      const behind = url ? `, listening on ${flag("host")}:${server.port}` : "";
      console.log(`MovieList is at ${server.url} (${printable(flag("db"))}${behind})`);
      // Only log a failure: a full disk, or an import that holds the write lock, must not stop the
      // server.
      const startupWrites = saveUrlAndOfferSetup(database, server.url).catch((error: unknown) =>
        logError("start", error),
      );
      await stopped;
      await startupWrites;
    });
  },
};
