import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { movielist, serveProcess } from "../../support/command.js";
import { readProjectFile, scratchFolder } from "../../support/files.js";
import { send } from "../../support/http.js";
import { newDatabase, startSite } from "../../support/site.js";

test("--help lists every command, and --version is the package's", async () => {
  const { code, stdout } = await movielist(["--help"]);
  expect([code, stdout.match(/(?<=^movielist )\w+/gm)]).toEqual([
    0,
    ["demo", "serve", "import", "sync", "notify", "publish", "user", "backup", "copy"],
  ]);
  expect((await movielist(["import", "--help"])).stdout).toContain("--date-order dmy|mdy");
  expect((await movielist(["--version"])).stdout).toBe(
    `${JSON.parse(readProjectFile("package.json")).version}\n`,
  );
});

test.each([
  ["sevre", 'no command "sevre"'],
  ["serve --prot 1", "no flag --prot"],
  ["serve --port", "--port needs a value"],
  ["serve --port many", "--port takes a number"],
  ["serve --url example.org", "--url takes an http(s) address"],
  ["serve --db nowhere/films.db", "no folder nowhere"],
  ["import", "needs a FILE"],
  ["import missing.csv", "no file missing.csv"],
  ["import .", "is a folder"],
  ["import a.csv b.csv", 'does not take "b.csv"'],
  ["import a.csv --date-order ymd", "dmy or mdy"],
  ["sync --api http://127.0.0.1:1", "Set TMDB_TOKEN"],
  ["user gwen", "Password can't be blank"],
  ["copy", "needs --to"],
  ["copy --to new.db", "no database movielist.db"],
  ["backup copy.db", "no database movielist.db"],
])("`movielist %s` gets one line, fails, and leaves no file", async (line, cause) => {
  const cwd = scratchFolder();
  const { code, stdout, stderr } = await movielist(line.split(" "), {
    cwd,
    env: { TMDB_TOKEN: "" },
  });
  expect(stderr).toMatch(/^movielist: .*\n$/);
  expect([code, stdout, stderr, readdirSync(cwd)]).toEqual([
    1,
    "",
    expect.stringContaining(cause),
    [],
  ]);
});

test("a port in use is named", async () => {
  const { path, port } = await startSite();
  expect((await movielist(["serve", "--db", path, "--port", `${port}`])).stderr).toContain(
    `${port}: the port is in use`,
  );
});

test("`user` makes the first administrator, and a reset revokes their keys", async () => {
  const site = await startSite();
  const logIn = (password) => site.post("/session.json", { json: { login: "root", password } });
  await movielist(["user", "root", "--admin", "--db", site.path], { input: "first password\n" });
  const key = (await logIn("first password")).json.api_key;
  expect((await site.get("/users.json", { key })).json).toMatchObject([
    { login: "root", admin: true },
  ]);
  await movielist(["user", "root", "--db", site.path], { input: "second password" });
  expect((await site.get("/users.json", { key })).status).toBe(401);
  expect(
    (await site.get("/users.json", { key: (await logIn("second password")).json.api_key })).status,
  ).toBe(200);
});

test("`serve` answers its health route, and logs a failure with no secret in it", async () => {
  const { path, database, addUser } = await newDatabase(`${scratchFolder()}/broken.db`);
  const { api_key, feed_key } = await addUser({ login: "gwen" });
  const { url, seen } = await serveProcess(path, "--no-signup");
  expect((await send(`${url}/health`)).json).toEqual({ status: "ok" });
  expect((await send(`${url}/users/new`)).status).toBe(403);

  await database.write((db) => db.schema.dropTable("interests").execute());
  const failed = await send(`${url}/user/1/notifications.json?key=${feed_key}`, { key: api_key });
  expect([failed.status, failed.json]).toEqual([
    500,
    { message: "The server failed. Its log says why." },
  ]);
  await expect
    .poll(() => seen.stderr)
    .toMatch(/GET \/user\/1\/notifications.json: .*no such table/);
  expect(seen.stderr).not.toMatch(new RegExp(`${api_key}|${feed_key}`));
});
