import { getResponse } from "msw";
import { expect, test } from "vitest";
import { createStubs } from "../../server-stubs/index.ts";

const site = "http://127.0.0.1:9";

test("with mail turned on, a reminder waits until the test confirms it", async () => {
  const { handlers, state } = createStubs({ site });
  const call = (path, init) => getResponse(handlers, new Request(site + path, init));
  const reminder = { email: "ann@mail.test", tmdb_id: "7", region: "GB" };
  const ask = () =>
    call("/reminders.json", { method: "POST", body: new URLSearchParams(reminder) });
  expect((await ask()).status).toBe(404);
  state.setMail(true);
  expect((await ask()).status).toBe(422);
  state.addTmdbMovie({ tmdb_id: 7, title: "Ran" });
  expect((await ask()).status).toBe(202);
  expect(state.reminders).toEqual([{ ...reminder, tmdb_id: 7 }]);

  state.logIn(state.confirmReminders(reminder.email));
  expect(await (await call("/user/interests.json?overview=account")).json()).toMatchObject({
    server: { has_mail: true },
    user: { region: "GB", has_alerts: true },
    interests: [{ movie_title: "Ran" }],
  });
  expect(() => state.confirmReminders(reminder.email)).toThrow("no reminder waits");
});
