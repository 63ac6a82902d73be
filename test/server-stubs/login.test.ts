import { createHash } from "node:crypto";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createClient } from "../../sdk/index.js";
import { send } from "../support/http.js";
import { PASSWORD, startSite } from "../support/site.js";
import { startStubSite } from "../support/stub-site.js";

const BLOG = "http://127.0.0.1:8080";
const VERIFIER = "v".repeat(43);
const AUTHORIZE = `/authorize?${new URLSearchParams({
  redirect_uri: `${BLOG}/post?a=1#top`,
  code_challenge: createHash("sha256").update(VERIFIER).digest("base64url"),
  code_challenge_method: "S256",
  state: "s",
})}`;
const root = { login: "root", password: PASSWORD };

/** Each gives its address, and the request by which its administrator presses "Allow". */
const SITES = {
  async server() {
    const site = await startSite();
    const headers = await site.cookieOf(await site.addUser({ login: "root", admin: true }));
    return { url: site.url, consent: { headers } };
  },
  async stubs() {
    const { url, state } = await startStubSite();
    state.addUser({ ...root, admin: true });
    return { url, consent: { form: { ...root, allow: 1 } } };
  },
};

describe.each(Object.keys(SITES))("on the %s", (name) => {
  async function start() {
    const { url, consent } = await SITES[name]();
    const call = (method, path, options, Origin = BLOG) =>
      send(url + path, { method, headers: { Origin }, ...options });
    const allow = async () =>
      (await send(url + AUTHORIZE, { method: "POST", ...consent })).headers.location;
    const newCode = async () => new URL(await allow()).searchParams.get("movielist_code");
    const redeem = (code, code_verifier = VERIFIER, origin = BLOG) =>
      call("POST", "/authorize/token.json", { json: { code, code_verifier } }, origin);
    return { url, call, allow, newCode, redeem };
  }

  test("a code works once, with its verifier and from its origin", async () => {
    const { allow, newCode, redeem, call } = await start();
    expect((await allow()).replace(/code=\w+/, "code=C")).toBe(
      `${BLOG}/post?a=1&movielist_code=C&movielist_state=s#top`,
    );
    const [good, guessed, stolen] = [await newCode(), await newCode(), await newCode()];
    const answers = [
      await redeem(good),
      await redeem(good),
      await redeem(guessed, "w".repeat(43)),
      await redeem(guessed),
      await redeem(stolen, VERIFIER, "http://127.0.0.1:8081"),
      await call("GET", AUTHORIZE.replace("S256", "none")),
    ];
    expect(answers.map(({ status }) => status)).toEqual([200, 401, 401, 401, 401, 400]);
  });

  test("a site's key is bound to its origin, and has a site's rights", async () => {
    const { newCode, redeem, call } = await start();
    const key = (await redeem(await newCode())).json.api_key;
    const { json: user } = await call("PUT", "/user.json", { key, json: { region: "gb" } });
    expect([user.login, user.region, "email" in user]).toEqual(["root", "GB", false]);
    const answers = [
      await call("GET", "/user.json", { key }, "http://127.0.0.1:8081"),
      await call("PUT", "/user.json", { key, json: { webhook_url: "" } }),
      await call("DELETE", "/user.json", { key }),
      await call("POST", "/movies.json", { key, json: { title: "Ran" } }),
      await call("DELETE", "/session.json", { key }),
      await call("GET", "/user.json", { key }),
    ];
    expect(answers.map(({ status }) => status)).toEqual([401, 403, 403, 403, 204, 401]);
  });

  test("a password is not taken from another origin", async () => {
    const { url, call } = await start();
    const answers = [
      await call("POST", "/session.json", { json: root }),
      await call("POST", "/users.json", { json: { ...root, login: "new" } }),
      await call("POST", "/session.json", { json: root }, url),
    ];
    expect(answers.map(({ status }) => status)).toEqual([403, 403, 201]);
  });

  test("a sign-up is held to the same rules", async () => {
    const { url } = await start();
    const json = { login: "a".repeat(61), password: 12345678 };
    expect((await send(`${url}/users.json`, { method: "POST", json })).json.errors).toEqual({
      login: ["is too long (at most 60 characters)"],
      password: ["must be text"],
    });
  });
});

test("where the stubs run in a page, that page's origin counts", async () => {
  const { url, state } = await startStubSite();
  state.addUser(root);
  vi.stubGlobal("location", new URL(BLOG));
  onTestFinished(() => vi.unstubAllGlobals());
  expect((await send(`${url}/session.json`, { method: "POST", json: root })).status).toBe(403);
});

test("a user's login is still their code, and a page on the site's origin logs in too", async () => {
  const { url, state } = await startStubSite();
  state.addUser(root);
  const post = (path, form) => send(url + path, { method: "POST", form });
  expect((await post("/authorize/token.json", { code: "root" })).json.login).toBe("root");
  expect((await post("/session/new", { ...root, password: "wrong" })).status).toBe(401);
  expect((await post(`/session/new?return_to=${url}/a`, root)).headers.location).toBe(`${url}/a`);
  expect((await send(`${url}/user.json`)).json.login).toBe("root");
});

test("a 422 that a test asks for is shaped as a real one", async () => {
  const { url, state } = await startStubSite();
  const { api_key: key } = state.addUser(root);
  state.logIn("root");
  const client = createClient({ site: url });
  const refusal = (promise) =>
    promise.catch(({ kind, errors, list, message }) => ({ kind, errors, list, message }));
  for (const add of [() => client.interests.add("Ran"), () => client.personInterests.add("Ann")]) {
    const real = await refusal(add());
    state.failNext({ status: 422 });
    expect(await refusal(add())).toEqual({ ...real, kind: "invalid" });
  }
  state.failNext({ status: 422 });
  const { json } = await send(`${url}/user.json`, { method: "PUT", key, json: {} });
  expect(json.errors).toEqual({ base: [json.message] });
});
