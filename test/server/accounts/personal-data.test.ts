import { expect, test } from "vitest";
import { serve } from "../../support/http.js";
import { ANN, startMailSite } from "../../support/mail-site.js";
import { giveAddress } from "../../support/outbox.js";
import { startSite } from "../../support/site.js";

test("an administrator finds a reader by address, and deletes them", async () => {
  const { site, addReader } = await startMailSite();
  const ann = await addReader(ANN);
  await addReader("bo@mail.test");
  const root = await site.addUser({ login: "root", admin: true });
  const headers = await site.cookieOf(root);
  const { text } = await site.get("/users?query=ANN@mail", { headers });
  expect([text.includes(ANN), text.includes("bo@mail.test")]).toEqual([true, false]);
  const found = await site.get(`/users.json?query=${ANN}`, { key: root.api_key });
  expect(found.json).toMatchObject([{ id: ann.id }]);
  expect(found.text).not.toContain(ANN);

  const reset = await site.post(`/users/${ann.id}/reset_link`, { headers });
  expect(reset.text).toMatch(/Give this link to \S+ \(ann@mail.test\).*their alerts end/);
  expect((await site.get(`/users/${ann.id}/delete`, { headers })).text).toContain(ANN);
  const deleted = await site.post(`/users/${ann.id}?_method=delete`, { headers });
  const after = await site.get(deleted.headers.location, { headers });
  expect(after.text).toContain("The account is deleted.");
  expect(after.text).not.toContain(ANN);
});

test("the export has the user's own films, people, address and settings, and no secret", async () => {
  const site = await startSite();
  const [gwen, sam] = [await site.addUser({ login: "gwen" }), await site.addUser({ login: "sam" })];
  await site.follow(gwen, await site.addMovie({ title: "Ran", year: 1985 }));
  await site.follow(sam, await site.addMovie({ title: "Ikiru" }));
  await site.addPerson({ name: "Akira Kurosawa" });
  await giveAddress(site.database, gwen, ANN);
  const key = gwen.api_key;
  await site.post("/user/person_interests.json", { key, json: { person_id: 1 } });
  const settings = { region: "GB", time_zone: "Europe/London", name: "Gwen" };
  await site.post("/user.json?_method=put", { key, json: settings });

  const { json, text, headers } = await site.get("/account/export", {
    headers: await site.cookieOf(gwen),
  });
  expect(headers["content-disposition"]).toContain("attachment");
  expect(json).toMatchObject({
    account: { login: "gwen", ...settings },
    email: { address: ANN, confirmed: true, frequency: "daily" },
    movies: [{ title: "Ran", year: 1985 }],
    people: [{ name: "Akira Kurosawa" }],
  });
  const [[user], [channel]] = [await site.rows("users"), await site.rows("channels")];
  for (const secret of [user.password_hash, user.feed_key, channel.token, key])
    expect(text).not.toContain(secret);
});

test("a test goes to the typed webhook, which stays in the form and is not saved", async () => {
  const calls = [];
  const hook = await serve((incoming, outgoing) => {
    calls.push(incoming.url);
    outgoing.writeHead(204).end();
  });
  const site = await startSite({ webhookHosts: { services: [], added: [new URL(hook).host] } });
  const headers = await site.cookieOf(await site.addUser({ login: "gwen" }));
  const submit = (path, webhook_url) =>
    site.post(path, { headers, form: { webhook_url, webhook_kind: "" } });
  await submit("/account/webhook", `${hook}/saved`);
  const { text } = await submit("/account/webhook_test", `${hook}/typed`);
  expect(text).toContain("This webhook is not saved yet.");
  expect(text).toContain(`value="${hook}/typed"`);
  expect((await submit("/account/webhook_test", `${hook}/saved`)).text).not.toContain("not saved");

  const notAllowed = await serve((incoming, outgoing) =>
    outgoing.end(`${calls.push(incoming.url)}`),
  );
  for (const url of ["", notAllowed])
    expect((await submit("/account/webhook_test", url)).status).toBe(422);
  expect(calls).toEqual(["/typed", "/saved"]);
  expect(await site.rows("channels")).toMatchObject([{ address: `${hook}/saved` }]);
});
