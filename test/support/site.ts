import { onTestFinished } from "vitest";
import { issueKey } from "../../server/accounts/keys.js";
import { hashPassword } from "../../server/accounts/passwords.js";
import { createUser, updateUser } from "../../server/accounts/users.js";
import { createMovie } from "../../server/catalogue/movies.js";
import { createPerson } from "../../server/catalogue/people.js";
import { createRelease } from "../../server/catalogue/release-changes.js";
import { createRole } from "../../server/catalogue/roles.js";
import { openDatabase } from "../../server/database/open.js";
import { follow, MOVIES } from "../../server/interests/interests.js";
import { startServer } from "../../server/server.js";
import { addDays, today } from "../../server/util/days.js";
import { migratedLocation } from "./databases.js";
import { send } from "./http.js";

export const PASSWORD = "password";
/** Cheap to check, since hundreds of tests log in. A user who signs up gets the real cost. */
const passwordHash = hashPassword(PASSWORD, { N: 1024, r: 8, p: 1 });

export const inDays = (days) => addDays(today(), days);

/** A database that goes when the test ends, with quick ways to fill it. */
export async function newDatabase(location) {
  const path = location ?? (await migratedLocation());
  const database = await openDatabase(path);
  onTestFinished(() => database.close());
  const { write } = database;
  const addKey = (user_id, kind, label = "") =>
    write((db) => issueKey(db, { user_id, kind, label }));
  const addRelease = (fields) => write((db) => createRelease(db, fields));
  return {
    path,
    database,
    addKey,
    addRelease,
    addPerson: (fields) => write((db) => createPerson(db, fields)),
    addRole: ({ movie_id, ...fields }) => write((db) => createRole(db, movie_id, fields)),
    /** With `on`, the movie gets a release on that day. */
    async addMovie({ on, format, ...fields }) {
      const movie = await write((db) => createMovie(db, fields));
      if (on) await addRelease({ movie_id: movie.id, released_on: on, format });
      return movie;
    },
    async addUser({ login, admin = false, public: isPublic = false }) {
      const hash = await passwordHash;
      const { id } = await write((db) => createUser(db, login, hash));
      const { feed_key } = await write((db) =>
        updateUser(db, id, { admin: +admin, public: +isPublic }),
      );
      return { id, login, feed_key, api_key: await addKey(id, "api") };
    },
    follow: (user, ...movies) =>
      write((db) =>
        follow(
          db,
          MOVIES,
          user.id,
          movies.map(({ id }) => id),
        ),
      ),
    rows: (table) => database.read.selectFrom(table).selectAll().orderBy("id").execute(),
  };
}

/** The real server, on `localhost`, which to a browser is another site than 127.0.0.1. */
export async function startSite({ prefix = "", ...options } = {}) {
  const stored = await newDatabase();
  const server = await startServer(stored.database, {
    host: "127.0.0.1",
    port: 0,
    url: (port) => `http://localhost:${port}${prefix}`,
    // No test may call a real service.
    webhookHosts: { services: [], added: [] },
    ...options,
  });
  onTestFinished(() => server.close());
  const at = (path) => `http://localhost:${server.port}${prefix}${path}`;
  return {
    ...stored,
    url: server.url,
    port: server.port,
    get: (path, more) => send(at(path), more),
    post: (path, more) => send(at(path), { method: "POST", ...more }),
    /** The header of a browser that is logged in. */
    cookieOf: async (user) => ({
      Cookie: `movielist_session=${await stored.addKey(user.id, "cookie")}`,
    }),
  };
}
