import { hash } from "node:crypto";
import { expect, test } from "vitest";
import { startSite } from "../../support/site.js";

const BLOG = "https://blog.example";
const VERIFIER = "v".repeat(43);

const authorizePath = (changes) =>
  `/authorize?${new URLSearchParams({
    redirect_uri: `${BLOG}/films?tab=2#top`,
    code_challenge: hash("sha256", VERIFIER, "base64url"),
    code_challenge_method: "S256",
    state: "s",
    ...changes,
  })}`;

async function allowedSite() {
  const site = await startSite();
  const headers = await site.cookieOf(await site.addUser({ login: "gwen" }));
  const { location } = (await site.post(authorizePath(), { headers })).headers;
  const code = new URL(location).searchParams.get("movielist_code");
  const redeem = (code_verifier = VERIFIER, Origin = BLOG) =>
    site.post("/authorize/token.json", { form: { code, code_verifier }, headers: { Origin } });
  return { site, headers, location, code, redeem };
}

test("the consent page names the origin, can't be framed, and grants nothing by itself", async () => {
  const site = await startSite();
  const headers = await site.cookieOf(await site.addUser({ login: "gwen" }));
  const page = await site.get(authorizePath(), { headers });
  expect(page.text).toContain(`>${BLOG}<`);
  expect(page.headers["content-security-policy"]).toContain("frame-ancestors 'none'");
  expect((await site.post(authorizePath(), { headers: { ...headers, Origin: BLOG } })).status).toBe(
    403,
  );
  expect((await site.rows("keys")).map(({ kind }) => kind)).toEqual(["api", "cookie"]);
});

test("a code comes back on the page's own address, and gives one key, once", async () => {
  const { site, location, code, redeem } = await allowedSite();
  expect(location).toBe(`${BLOG}/films?tab=2&movielist_code=${code}&movielist_state=s#top`);
  expect((await site.get("/user.json", { key: code })).status).toBe(401);
  const key = (await redeem()).json.api_key;
  expect((await site.get("/user.json", { key, headers: { Origin: BLOG } })).status).toBe(200);
  expect((await site.get("/user.json", { key })).status).toBe(401);
  expect((await redeem()).status).toBe(401);
});

test.each([
  ["a wrong verifier", ["w".repeat(43)]],
  ["another origin", [VERIFIER, "https://other.example"]],
])("%s gets no key, and spends the code", async (_, given) => {
  const { redeem } = await allowedSite();
  expect((await redeem(...given)).status).toBe(401);
  expect((await redeem()).status).toBe(401);
});

test.each([
  [{ redirect_uri: "javascript:alert(1)" }, "http(s) origin"],
  [{ redirect_uri: "" }, "http(s) origin"],
  [{ code_challenge: "" }, "PKCE"],
  [{ code_challenge_method: "plain" }, "PKCE"],
])("a request with %j is refused", async (changes, cause) => {
  const site = await startSite();
  const { status, text } = await site.get(authorizePath(changes));
  expect([status, text]).toEqual([400, expect.stringContaining(cause)]);
});
