import { expect, test } from "vitest";
import { startSite } from "../../support/site.js";
import { replay, transcript } from "../../support/transcript.js";

const essentials = (list) =>
  list.map(({ id, user_id, movie_id, movie_title }) => [id, user_id, movie_id, movie_title]);

const SAMURAI = [4, 1, 2, "Seven Samurai"];
/** Where we mean to differ. docs/classic.md lists these. */
const DIFFERENCES = {
  "add the same movie twice": { status: 200, list: [SAMURAI] },
  "add with a JSON body": { status: 201, list: [SAMURAI, [5, 1, 4, "Ishtar"]] },
  "releases as JSON": { status: 200 },
  "own notifications as JSON": { status: 200 },
  "movie search as JSON": { status: 200 },
  "current user as JSON": { status: 200 },
};

test("the server answers the recorded exchanges as classic does, but for the stated differences", async () => {
  const site = await startSite();
  const keys = {};
  for (const { login } of transcript.given.users)
    keys[login] = (await site.addUser({ login })).api_key;
  for (const { title } of transcript.given.movies) await site.addMovie({ title });

  for (const { name, request, response } of transcript.exchanges) {
    const recorded = response.type.includes("json")
      ? essentials(JSON.parse(response.body))
      : undefined;
    const { status, list } = DIFFERENCES[name] ?? { status: response.status, list: recorded };
    const answer = await replay(site.url, keys, request);
    expect([answer.status, list && essentials(answer.json)], name).toEqual([status, list]);
    if (response.location) expect(answer.headers.location, name).toBe(response.location);
    if (status === 404 || status === 406) expect(answer.json.message, name).toMatch(/\w/);
  }
});
