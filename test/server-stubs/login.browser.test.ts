import { expect, test } from "vitest";
import { buttonIn, htmlPage, openTab, startHost } from "../support/browser.js";
import { addTitle, expectFollowed, managerTags } from "../support/manager.js";
import { startStubSite } from "../support/stub-site.js";

test("a widget on another origin logs in against the stubs, and out again", async () => {
  const { url, state, requests } = await startStubSite();
  state.addMovie({ title: "Rashomon" });
  state.addUser({ login: "gwen" });
  const page = await openTab();
  await page.goto(await startHost({ "/": htmlPage(managerTags(url)) }));

  await buttonIn(page, "Log in").click();
  await page.getByLabel("Username").fill("gwen");
  await page.getByLabel("Password").fill("password");
  await buttonIn(page, "Log in").click();
  await buttonIn(page, "Allow").click();
  await addTitle(page, "Rashomon");
  await expectFollowed(page, ["Rashomon"]);
  expect(requests("POST /user/interests.json")[0].headers.authorization).toMatch(/^Bearer /);

  await buttonIn(page, "Log out").click();
  await buttonIn(page, "Log in").waitFor();
});
