import { once } from "node:events";
import { request } from "node:http";
import { expect, test } from "vitest";
import { hashPassword } from "../../../server/accounts/passwords.js";
import { setPassword } from "../../../server/accounts/revocation.js";
import { startServer } from "../../../server/server.js";
import { send } from "../../support/http.js";
import { newDatabase, PASSWORD, startSite } from "../../support/site.js";

const otherHash = hashPassword("the owner's new password");
const AUTHORIZE = `/authorize?redirect_uri=https://blog.example&code_challenge=${"c".repeat(43)}&code_challenge_method=S256`;
const LOGIN = { login: "gwen", password: PASSWORD };
const CHANGE = { password: "a stranger's password", current_password: PASSWORD };

test.each([
  ["/session.json", LOGIN],
  ["/session", LOGIN],
  ["/account/keys", {}],
  [AUTHORIZE, {}],
  ["/account/password", CHANGE],
  ["/user.json?_method=put", CHANGE],
  ["/user.json?_method=put", { public: true }],
  ["/user/feed_key.json", {}],
  ["/account?_method=delete", CHANGE],
  ["/user.json?_method=delete", {}],
  ["/user/interests.json", { movie_id: 1 }],
  ["/user/interests/import.json", "Name\nRan\n"],
  ["/users/2/promote.json", {}],
  ["/movies.json", { title: "Ikiru" }],
])("POST %s with %j does nothing if the password changes after its check", async (path, given) => {
  const { database, rows, addUser, addKey, addMovie } = await newDatabase();
  await addUser({ login: "gwen", admin: true });
  await addUser({ login: "sam" });
  await addUser({ login: "root", admin: true });
  await addMovie({ title: "Ran" });
  const Cookie = `movielist_session=${await addKey(1, "cookie")}`;
  const contents = () => Promise.all(["users", "keys", "interests", "movies"].map(rows));

  let afterChange = null;
  // The owner's change lands just ahead of the request's own write.
  async function write(work) {
    const hash = await otherHash;
    afterChange ??= await database.write((db) => setPassword(db, 1, hash)).then(contents);
    return database.write(work);
  }
  // The server's start writes too.
  let isStarted = false;
  const server = await startServer(
    { ...database, write: (work) => (isStarted ? write(work) : database.write(work)) },
    { host: "127.0.0.1", port: 0 },
  );
  isStarted = true;
  const { status } = await send(server.url + path, {
    method: "POST",
    headers: { Cookie },
    [typeof given === "string" ? "body" : "form"]: given,
  }).finally(server.close);
  expect([status, await contents()]).toEqual([401, afterChange]);
});

test("an upload that is held open past its key's revocation reads nothing", async () => {
  const site = await startSite();
  const { api_key: key } = await site.addUser({ login: "gwen" });
  await site.addMovie({ title: "Ran" });
  const headers = { Authorization: `Bearer ${key}`, Expect: "100-continue" };
  const open = request(`${site.url}/user/interests/import.json`, {
    method: "POST",
    headers,
    family: 4,
  });
  await once(open, "continue");
  await site.post("/session.json?_method=delete", { key });
  const [response] = await once(open.end("Name\nRan\n"), "response");
  expect([response.resume().statusCode, await site.rows("interests")]).toEqual([401, []]);
});
