import { describe, expect, test } from "vitest";
import { PASSWORD, startSite } from "../../support/site.js";

const gwen = { login: "gwen", password: PASSWORD };
const ELSEWHERE = { Origin: "https://blog.example", "Sec-Fetch-Site": "cross-site" };
const cookieFrom = ({ headers }) => ({ Cookie: headers["set-cookie"][0].split(";")[0] });

describe("sign-up", () => {
  test("makes a private user who is no administrator, whatever fields are sent", async () => {
    const site = await startSite();
    const made = await site.post("/users.json", {
      json: { user: { ...gwen, admin: true, public: true, id: 9 } },
    });
    expect(made.status).toBe(201);
    expect(made.headers.location).toBe(`${site.url}/users/1.json`);
    expect(made.json).toMatchObject({ id: 1, login: "gwen", admin: false, public: false });
  });

  test.each([
    [
      { login: "", password: "" },
      { login: ["can't be blank"], password: ["can't be blank"] },
    ],
    [{ login: "sam", password: "short" }, { password: ["is too short (at least 8 characters)"] }],
    [
      { login: "<b>", password: PASSWORD },
      { login: ["may hold only letters, digits and . _ @ + -"] },
    ],
    [{ login: "GWEN", password: PASSWORD }, { login: ["has already been taken"] }],
    [{ login: ["sam"], password: PASSWORD }, { login: ["must be text"] }],
  ])("refuses %j", async (json, errors) => {
    const site = await startSite();
    await site.addUser({ login: "gwen" });
    const answer = await site.post("/users.json", { json });
    expect([answer.status, answer.json.errors]).toEqual([422, errors]);
    expect(await site.rows("users")).toHaveLength(1);
  });

  test("can be closed", async () => {
    const site = await startSite({ allowsSignup: false });
    for (const path of ["/users.json", "/users"])
      expect((await site.post(path, { form: gwen })).status).toBe(403);
    expect((await site.get("/session/new")).text).not.toContain("Sign up");
    expect(await site.rows("users")).toEqual([]);
  });
});

describe("a login through the API", () => {
  test("gives a key that works as Bearer or Basic until it logs out", async () => {
    const site = await startSite();
    await site.addUser({ login: "gwen" });
    const { json, headers } = await site.post("/session.json", { json: gwen });
    expect(json).toEqual({ id: 1, login: "gwen", api_key: expect.any(String) });
    expect(headers["set-cookie"]).toBeUndefined();
    const basic = { headers: { Authorization: `Basic ${btoa(`${json.api_key}:x`)}` } };
    expect((await site.get("/user.json", basic)).json.login).toBe("gwen");
    expect((await site.post("/session.json?_method=delete", { key: json.api_key })).status).toBe(
      204,
    );
    expect((await site.get("/user.json", { key: json.api_key })).status).toBe(401);
  });

  test("answers a wrong password and an unknown login alike", async () => {
    const site = await startSite();
    await site.addUser({ login: "gwen" });
    const wrong = await site.post("/session.json", { json: { ...gwen, password: "guess" } });
    const unknown = await site.post("/session.json", { json: { ...gwen, login: "nobody" } });
    expect(wrong.status).toBe(401);
    expect([unknown.status, unknown.text]).toEqual([wrong.status, wrong.text]);
  });

  test("refuses an overlong password before working on it", async () => {
    const site = await startSite();
    const { json } = await site.post("/session.json", {
      json: { ...gwen, password: "\u0301\u0316".repeat(50_000) },
    });
    expect(json.errors).toEqual({ password: ["is too long (at most 1000 characters)"] });
  });

  test("stores neither the password nor the key", async () => {
    const site = await startSite();
    const json = { login: "gwen", password: "a long secret" };
    await site.post("/users.json", { json });
    const { api_key } = (await site.post("/session.json", { json })).json;
    const stored = JSON.stringify([await site.rows("users"), await site.rows("keys")]);
    expect(stored).toContain("scrypt$");
    expect(stored).not.toContain(json.password);
    expect(stored).not.toContain(api_key);
  });

  test("takes no password from another site's page", async () => {
    const site = await startSite();
    await site.addUser({ login: "gwen" });
    for (const path of ["/session.json", "/users.json", "/session", "/users"]) {
      expect((await site.post(path, { form: gwen, headers: ELSEWHERE })).status, path).toBe(403);
    }
  });
});

describe("the cookie", () => {
  test("is HttpOnly and SameSite, and logging out ends it on the server", async () => {
    const site = await startSite();
    await site.addUser({ login: "gwen" });
    const login = await site.post("/session", { form: gwen });
    expect(login.headers["set-cookie"][0]).toMatch(/; HttpOnly; SameSite=Lax$/);
    const headers = cookieFrom(login);
    expect((await site.get("/user.json", { headers })).status).toBe(200);
    await site.post("/session?_method=delete", { headers });
    expect((await site.get("/user.json", { headers })).status).toBe(406);
  });

  test("is Secure and kept to the prefix on an https site", async () => {
    const site = await startSite({ url: () => "https://example.org/films" });
    await site.addUser({ login: "gwen" });
    const { headers } = await site.post("/session", { form: gwen });
    expect(headers["set-cookie"][0]).toMatch(/Path=\/films; HttpOnly; Secure/);
  });

  test.each([
    ELSEWHERE,
    { Origin: "null" },
    { Origin: "http://localhost:1" },
    { "Sec-Fetch-Site": "same-site" },
  ])("counts for nothing with %j", async (from) => {
    const site = await startSite();
    const movie = await site.addMovie({ title: "Ran" });
    const headers = { ...(await site.cookieOf(await site.addUser({ login: "gwen" }))), ...from };
    expect((await site.get("/user.json", { headers })).status).toBe(406);
    expect(
      (await site.post("/user/interests.json", { headers, form: { movie_title: "Ran" } })).status,
    ).toBe(406);
    expect((await site.post(`/movies/${movie.id}/follow`, { headers })).status).toBe(403);
    expect(await site.rows("interests")).toEqual([]);
  });

  test("does not open its owner's private script", async () => {
    const site = await startSite();
    const headers = await site.cookieOf(await site.addUser({ login: "gwen" }));
    expect((await site.get("/user/1/notifications.js", { headers })).status).toBe(404);
  });

  test("is no API key, and an expired one is no login", async () => {
    const site = await startSite();
    const headers = await site.cookieOf(await site.addUser({ login: "gwen" }));
    expect((await site.get("/user.json", { key: headers.Cookie.split("=")[1] })).status).toBe(401);
    await site.database.write((db) =>
      db.updateTable("keys").set({ expires_at: "2020-01-01T00:00:00.000Z" }).execute(),
    );
    expect((await site.get("/user.json", { headers })).status).toBe(406);
  });
});

test.each([
  ["/movies/1?a=b", "/movies/1?a=b"],
  ["https://blog.example/", "/user/interests"],
  ["//blog.example/", "/user/interests"],
  ["/\\blog.example/", "/user/interests"],
  ["/a\r\nSet-Cookie: b=c", "/user/interests"],
  ["javascript:alert(1)", "/user/interests"],
])("after a login, return_to=%j leads to %s", async (return_to, path) => {
  const site = await startSite();
  await site.addUser({ login: "gwen" });
  const { headers } = await site.post("/session", { form: { ...gwen, return_to } });
  expect(new URL(headers.location, site.url).href).toBe(site.url + path);
});
