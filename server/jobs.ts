import { newsWatcher } from "./alerts/jobs.js";
import { type Loop, repeat } from "./background/tasks.js";
import type { Database } from "./database/database.js";
import type { Delivery } from "./delivery/delivery.js";
import type { TransportName } from "./delivery/outbox.js";
import { sendIfDue } from "./delivery/send.js";
import type { Mailer } from "./delivery/smtp.js";
import { DEFAULT_WEBHOOK_HOSTS, type WebhookHosts } from "./delivery/webhook-hosts.js";
import type { TmdbServices } from "./interests/lookups.js";
import { lookUpWatchlists } from "./interests/watchlist-job.js";
import { COMPOSERS } from "./messages.js";
import { dropExpiredReminders } from "./reminders/reminders.js";
import type { TmdbClient } from "./tmdb/client.js";
import { fetchNewlyFollowed, syncIfDue } from "./tmdb/jobs.js";
import { Lookups } from "./tmdb/lookups.js";

const SECOND_MS = 1000;

export interface JobOptions {
  tmdb?: TmdbClient | undefined;
  mailer?: Mailer | undefined;
  webhookHosts?: WebhookHosts;
}

export interface Jobs {
  tmdb: TmdbServices | undefined;
  delivery: Delivery;
  stop(): Promise<void>;
}

/** Starts the server's background jobs. */
export function startJobs(database: Database, siteUrl: string, options: JobOptions): Jobs {
  const { tmdb: client, mailer, webhookHosts = DEFAULT_WEBHOOK_HOSTS } = options;
  const loops: Loop[] = [];
  function start(...job: Parameters<typeof repeat>): Loop {
    const loop = repeat(...job);
    loops.push(loop);
    return loop;
  }

  function startTmdb(client: TmdbClient): TmdbServices {
    start("sync", 900 * SECOND_MS, (signal) => syncIfDue(database, client, signal));
    const people = start("people", 30 * SECOND_MS, (signal) =>
      fetchNewlyFollowed(database, client, signal),
    );
    const watchlists = start("watchlists", 5 * SECOND_MS, (signal) =>
      lookUpWatchlists(database, client, signal),
    );
    return {
      lookups: new Lookups(database, client),
      wakePeople: people.wake,
      wakeWatchlists: watchlists.wake,
    };
  }

  const tmdb = client && startTmdb(client);
  const sending = { database, composers: COMPOSERS, siteUrl, mailer, webhookHosts };
  const transports: TransportName[] = mailer ? ["email", "webhook"] : ["webhook"];
  const senders = transports.map((name) =>
    start(`${name} outbox`, 10 * SECOND_MS, (signal) => sendIfDue(name, { ...sending, signal })),
  );
  const wake = () => Promise.all(senders.map((sender) => sender.wake()));
  const enqueueNews = newsWatcher(database);
  start("news", 60 * SECOND_MS, (signal) => enqueueNews(signal).then(() => void wake()));
  start("reminders", 3600 * SECOND_MS, () => dropExpiredReminders(database));

  return {
    tmdb,
    delivery: { hasMail: !!mailer, mailer, webhookHosts, wake },
    async stop() {
      await Promise.all([...loops.map((loop) => loop.stop()), tmdb?.lookups.finish()]);
    },
  };
}
