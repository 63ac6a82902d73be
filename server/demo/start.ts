import type { Database } from "../database/database.js";
import { listen } from "../http/listen.js";
import { startServer } from "../server.js";
import type { TmdbClient } from "../tmdb/client.js";
import { Mailbox } from "./mailbox.js";
import { demoPages } from "./pages.js";
import {
  addSampleFilms,
  addSamplePosters,
  addSampleUser,
  SAMPLE_ADMINISTRATOR,
  SAMPLE_USER,
} from "./sample.js";

/**
 * Starts the server on localhost and the demo pages on 127.0.0.1. Browsers treat these as two
 * sites, like a real server and a blog.
 */
export async function startDemo(database: Database, port: number, tmdb?: TmdbClient) {
  await addSampleUser(database);
  if (!tmdb) await addSampleFilms(database);
  const mailbox = new Mailbox();
  const server = await startServer(database, {
    host: "127.0.0.1",
    port,
    url: (bound) => `http://localhost:${bound}`,
    tmdb,
    mailer: mailbox,
    notice: (t) =>
      [
        t(tmdb ? "layout.demoOnTmdb" : "layout.demoSample"),
        t("layout.demoLogin", {
          user: SAMPLE_USER.login,
          administrator: SAMPLE_ADMINISTRATOR,
          password: SAMPLE_USER.password,
        }),
      ].join(" "),
  });
  try {
    if (!tmdb) await addSamplePosters(database, server.url);
    const pages = await listen("127.0.0.1", port && port + 1, () => demoPages(server.url, mailbox));
    return { server, pages: { ...pages, url: `http://127.0.0.1:${pages.port}` } };
  } catch (error) {
    await server.close();
    throw error;
  }
}
