import { describe, expect, test } from "vitest";
import { resetLinkBy, useResetLink } from "../support/accounts.js";
import { movielist } from "../support/command.js";
import { startSite } from "../support/site.js";

describe("an administrator's reset link", () => {
  test.each([
    ["demoted", (site, headers) => site.post("/users/1/demote", { headers })],
    ["deleted", (site, headers) => site.post("/users/1?_method=delete", { headers })],
    [
      "given a new password",
      (site) => movielist(["user", "ida", "--db", site.path], { input: "another password" }),
    ],
  ])("ends when they are %s, and another's does not", async (_, endAccess) => {
    const site = await startSite();
    const ida = await site.addUser({ login: "ida", admin: true });
    const jo = await site.addUser({ login: "jo", admin: true });
    const gwen = await site.addUser({ login: "gwen" });
    const links = [await resetLinkBy(site, ida, gwen), await resetLinkBy(site, jo, gwen)];
    const upload = { user_id: 1, name: "a.csv", bytes: Buffer.from("Title") };
    await site.database.write((db) =>
      db
        .insertInto("uploads")
        .values({ ...upload, created_at: "", updated_at: "" })
        .execute(),
    );

    await endAccess(site, await site.cookieOf(jo));
    expect((await useResetLink(links[0])).status).toBe(404);
    expect(await site.rows("uploads")).toEqual([]);
    expect((await useResetLink(links[1])).status).toBe(200);
  });
});
