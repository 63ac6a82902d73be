import { expect, test } from "vitest";
import { createClient } from "../../sdk/index.js";
import { serve } from "../support/http.js";
import { PASSWORD, startSite } from "../support/site.js";

/** A real server behind an address that redirects everything to it. */
async function redirectedWith(status) {
  const site = await startSite();
  await site.addMovie({ title: "Ran" });
  const { api_key: apiKey } = await site.addUser({ login: "root", admin: true });
  const old = await serve(({ url }, outgoing) =>
    outgoing.writeHead(status, { Location: site.url + url }).end(),
  );
  return { site, old, client: createClient({ site: old, apiKey }) };
}

const WRITES = {
  update: ({ movies }) => movies.update(1, { title: "Ikiru" }),
  destroy: ({ movies }) => movies.destroy(1),
  create: ({ movies }) => movies.create({ title: "Ikiru" }),
  add: ({ interests }) => interests.add("Ran"),
  remove: ({ interests }) => interests.remove(1),
  request: ({ request }) => request("/movies/1.json", { method: "DELETE" }),
};

test.each([301, 302, 308])(
  "after a %i to another origin, a write rejects and names the address",
  async (status) => {
    const { site, client } = await redirectedWith(status);
    for (const [name, write] of Object.entries(WRITES)) {
      await expect(write(client), name).rejects.toMatchObject({
        kind: "bad_response",
        status,
        message: expect.stringMatching(`redirect to ${site.url}/.* Use ${site.url} as the site`),
      });
    }
    expect(await client.movies.list()).toMatchObject([{ title: "Ran" }]);
  },
);

test("a 308 that needs no key is followed, and the write happens", async () => {
  const { old } = await redirectedWith(308);
  const session = await createClient({ site: old }).session.create({
    login: "root",
    password: PASSWORD,
  });
  expect(session.login).toBe("root");
});

test("a 307 within the origin keeps the key, and a 303 is read as the result", async () => {
  const seen = [];
  const site = await serve(({ method, url, headers }, outgoing) => {
    seen.push(`${method} ${url} ${headers.authorization}`);
    const [status, Location] = {
      "/movies.json": [307, "/new/movies.json"],
      "/new/movies.json": [303, "/1.json"],
    }[url] ?? [200, ""];
    outgoing.writeHead(status, { Location }).end('{"id":1}');
  });
  expect(await createClient({ site, apiKey: "k" }).movies.create({ title: "Ran" })).toEqual({
    id: 1,
  });
  expect(seen).toEqual([
    "POST /movies.json Bearer k",
    "POST /new/movies.json Bearer k",
    "GET /1.json Bearer k",
  ]);
});
