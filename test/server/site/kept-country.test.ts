import { describe, expect, test } from "vitest";
import { likelyRegion } from "../../../protocol/language/regions.js";
import { updateUser } from "../../../server/accounts/users.js";
import { saveServerRegions } from "../../../server/catalogue/regions.js";
import { formBrowser } from "../../support/form-browser.js";
import { ANN, pathOf, startMailSite } from "../../support/mail-site.js";
import { inDays, PASSWORD } from "../../support/site.js";

async function siteWithCountries() {
  const mail = await startMailSite();
  const { site } = mail;
  await site.database.write((db) => saveServerRegions(db, ["US"]));
  await site.addMovie({ title: "Ikiru" });
  await site.addPerson({ name: "Akira Kurosawa" });
  for (const [index, region] of ["US", "GB", "DE"].entries())
    await site.addRelease({ movie_id: 2, region, released_on: inDays(5 + index) });
  return { ...mail, regions: async () => (await site.rows("users")).map(({ region }) => region) };
}

test.each([
  [["de"], "DE"],
  [["de", "de-AT", "en-US"], "AT"],
  [["de", "en-GB"], "DE"],
  [["en-US@posix"], "US"],
  [["es-419"], undefined],
  [["*"], undefined],
])("a browser with %j is taken to be in %s", (tags, region) => {
  expect(likelyRegion(tags)).toBe(region);
});

describe.each([
  ["a German browser", "de", "/", "DE"],
  ["an American browser set to Britain", "en-US", "/?region=GB", "GB"],
])("%s", (_, language, start, region) => {
  async function arrive() {
    const mail = await siteWithCountries();
    const browser = formBrowser(mail.site, { "Accept-Language": language });
    await browser.open(start);
    return { ...mail, browser };
  }

  test.each(["/?query=Ikiru", "/movies", "/releases", "/movies/2"])(
    "keeps its country when it follows by address from %s",
    async (path) => {
      const { site, browser, mailTo, regions } = await arrive();
      let page = await browser.open(path);
      if (path !== "/movies/2") page = await browser.submit(page, "/movies/2/follow");
      expect((await browser.submit(page, "/movies/2/reminders", { email: ANN })).text).toContain(
        ANN,
      );
      const mailApp = formBrowser(site);
      await mailApp.submit(await mailApp.open(pathOf(await mailTo(ANN))), "/confirm");
      expect(await regions()).toEqual([region]);
      expect(await site.rows("interests")).toMatchObject([{ movie_id: 2 }]);
    },
  );

  test("keeps it through the sign-up that a person's Follow leads to", async () => {
    const { site, browser, regions } = await arrive();
    const signUp = await browser.submit(await browser.open("/people/1"), "/follow");
    expect(signUp.text).toContain("<strong>Akira Kurosawa</strong>");
    const account = { login: "ann", password: PASSWORD, email: ANN };
    expect((await browser.submit(signUp, "/users", account)).text).toContain(ANN);
    expect(await regions()).toEqual([region]);
    expect(await site.rows("person_interests")).toHaveLength(1);
  });

  test("gives it to an account that has none, at the follow that it logs in for", async () => {
    const { site, browser, regions } = await arrive();
    await site.addUser({ login: "ann" });
    const login = await browser.submit(await browser.open("/movies/2"), "/follow");
    const form = browser.fill(login, "/session", { login: "ann", password: PASSWORD });
    await site.post("/session", {
      form: form.fields,
      headers: {
        "Accept-Language": language,
        Cookie: [...browser.jar].map((cookie) => cookie.join("=")).join("; "),
      },
    });
    expect(await regions()).toEqual([region]);
  });
});

test("an account with another country is told which dates apply, and can change it", async () => {
  const { site, addReader, remind, mailTo, regions } = await siteWithCountries();
  const ann = await addReader(ANN, "ann");
  await site.database.write((db) => updateUser(db, ann.id, { region: "US" }));
  const browser = formBrowser(site);
  await remind(ANN, { movie_id: 2, region: "DE" });
  const question = await browser.open(pathOf(await mailTo(ANN)));
  expect(question.text).toContain("Your account gets the dates for United States.");
  await browser.submit(question, "/confirm", { change_region: "on" });
  expect(await regions()).toEqual(["DE"]);

  const headers = await site.cookieOf(ann);
  expect((await site.get("/movies/2?region=GB", { headers })).text).toContain(
    "Change my country to United Kingdom",
  );
  await site.post("/movies/2/follow?region=GB", { headers });
  expect(await regions()).toEqual(["DE"]);
  await site.post("/movies/2/follow?region=GB", { headers, form: { change_region: "on" } });
  expect(await regions()).toEqual(["GB"]);
});

test("a film with no date in the country names its first date elsewhere", async () => {
  const { site } = await siteWithCountries();
  for (const path of ["/movies/2?region=FR", "/?query=Ikiru&region=FR"])
    expect((await site.get(path)).text).toMatch(/\(France\)\. Its first date .* \(United States\)/);
  const [{ state }] = (await site.get("/movies/matches.json?movies=[2]&region=FR")).json;
  expect(state.elsewhere).toEqual({ day: inDays(5), region: "US" });
  const { text } = await site.get("/?region=FR&movie_id=2");
  expect(text).toMatch(/No release is announced yet \(France\).*Ikiru.* · United States/);
});

test.each(["/releases", "/releases/frame", "/releases.js?look=card"])(
  "%s names its country, and when it is empty the first date elsewhere",
  async (path) => {
    const { site } = await siteWithCountries();
    const textFor = async (region) =>
      (await site.get(`${path}${path.includes("?") ? "&" : "?"}movie_id=2&region=${region}`)).text;
    expect(await textFor("DE")).toContain("Germany");
    expect(await textFor("FR")).toMatch(/France.*Ikiru.*United States/);
  },
);

test("a film that is out is not promised a mail on its day", async () => {
  const { site, remind, mailTo } = await siteWithCountries();
  await site.addMovie({ title: "Old", year: 2002, on: "2002-05-01" });
  expect((await site.get("/movies/3")).text).toContain("It is out already.");
  await remind(ANN, { movie_id: 3 });
  const mail = await mailTo(ANN);
  expect(mail.text).toContain("Old is out already.");
  expect((await site.get(pathOf(mail))).text).toContain("What you chose is out already.");
});
