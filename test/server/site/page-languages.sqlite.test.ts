import { describe, expect, test } from "vitest";
import { resetLinkBy, siteWithChannels } from "../../support/accounts.js";
import { send } from "../../support/http.js";
import { PASSWORD, startSite } from "../../support/site.js";

const GERMAN = { "Accept-Language": "de" };
const AUTHORIZE = `/authorize?${new URLSearchParams({
  redirect_uri: "https://blog.example/",
  code_challenge: "c".repeat(43),
  code_challenge_method: "S256",
  language: "de-AT",
})}`;

const languageOf = ({ text }) => /<html lang="(.*?)"/.exec(text)[1];
const alertOf = ({ text }) => /role="alert">(.*?)</.exec(text)[1];
const cookieFrom = ({ headers }) => ({ Cookie: headers["set-cookie"][0].split(";")[0] });
const found = ({ text }, pattern) => pattern.exec(text)[1].replaceAll("&amp;", "&");
const linkTo = (page, name) => found(page, new RegExp(`href="([^"]*)">${name}`));
const firstAction = (page) => found(page, /action="(.*?)"/);
const returnOf = (page) => found(page, /name="return_to" value="(.*?)"/);
const setLanguage = (site, key, language) =>
  site.get("/user.json", { method: "PUT", key, json: { language } });

function switchOn(site, page, language, headers = {}) {
  const return_to = returnOf({ text: page.text.split("<footer")[1] });
  return site.post("/language", { headers, form: { language, return_to } });
}

describe("the language of a page", () => {
  test("follows Accept-Language by its weights", async () => {
    const site = await startSite();
    for (const [accepted, language] of [
      ["de-CH", "de"],
      ["en;q=0.5, de;q=0.8", "de"],
      ["tlh, de;q=0.9, en;q=0.8", "de"],
      ["de;q=0, tlh", "en"],
      ["*, ;;q=, <b>", "en"],
    ]) {
      const page = await site.get("/session/new", { headers: { "Accept-Language": accepted } });
      expect([accepted, languageOf(page)]).toEqual([accepted, language]);
      expect(page.headers.vary).toBe("Accept-Language, Cookie");
    }
  });

  test("goes by the address, then the user, then the switch", async () => {
    const site = await startSite();
    const gwen = await site.addUser({ login: "gwen" });
    const { Cookie } = await site.cookieOf(gwen);
    const headers = { ...GERMAN, Cookie: `${Cookie}; movielist_language=en` };
    expect(languageOf(await site.get("/account", { headers }))).toBe("en");
    await setLanguage(site, gwen.api_key, "de");
    for (const path of ["/account", "/user/interests", "/session/new", "/nowhere", "/admin"])
      expect([path, languageOf(await site.get(path, { headers }))]).toEqual([path, "de"]);
    expect(languageOf(await site.get("/account?language=en", { headers }))).toBe("en");
  });

  test("lasts from a widget through sign-up and consent, and becomes the account's", async () => {
    const { site } = await siteWithChannels();
    const login = await site.get((await site.get(AUTHORIZE)).headers.location);
    const forgotten = await site.get(linkTo(login, "Passwort vergessen"));
    const sent = await site.post(firstAction(forgotten), { form: { email: "a@mail.test" } });
    expect(sent.text).toContain("Schau in dein Postfach");

    const signUp = await site.get(linkTo(login, "Registrieren"));
    const form = { login: "uwe", password: "kurz", return_to: returnOf(signUp) };
    const refused = await site.post(firstAction(signUp), { form });
    expect(alertOf(refused)).toBe("Das Feld „Passwort“ muss mindestens 8 Zeichen enthalten.");
    const made = await site.post(firstAction(refused), { form: { ...form, password: PASSWORD } });
    expect((await site.rows("users")).at(-1).language).toBe("de-AT");

    const headers = cookieFrom(made);
    const consent = await site.get(made.headers.location, { headers });
    expect(consent.text).toContain("Du bist als <strong>uwe</strong> angemeldet.");
    const left = await site.post("/session?_method=delete", {
      headers,
      form: { return_to: returnOf(consent) },
    });
    const again = await site.get((await site.get(left.headers.location)).headers.location);
    expect(languageOf(again)).toBe("de");
  });

  test("is the user's behind a mailed link, until they switch", async () => {
    const { site, gwen, put } = await siteWithChannels();
    await put({ language: "de" });
    const [{ token }] = await site.rows("channels");
    const page = await site.get(`/unsubscribe?token=${token}`);
    expect(page.text).toContain("keine Neuigkeiten mehr an gwen@mail.test");
    const switched = await switchOn(site, page, "en");
    expect(languageOf(await site.get(switched.headers.location))).toBe("en");
    expect((await site.post(firstAction(page))).text).toContain("Abbestellt");

    const link = await resetLinkBy(site, await site.addUser({ login: "ada", admin: true }), gwen);
    const refused = await send(link, { method: "POST", form: { password: "" } });
    expect(alertOf(refused)).toBe("Das Feld „Passwort“ darf nicht leer sein.");
  });

  test("is English for the administrator's pages, which have no switch", async () => {
    const site = await startSite();
    const ada = await site.addUser({ login: "ada", admin: true });
    await setLanguage(site, ada.api_key, "de");
    const headers = { ...GERMAN, ...(await site.cookieOf(ada)) };
    for (const path of ["/admin", "/users", "/movies/new?language=de", "/movies/9/edit"]) {
      const page = await site.get(path, { headers });
      expect([path, languageOf(page)]).toEqual([path, "en"]);
      expect(page.text).not.toMatch(/Deutsch|Filme/);
    }
  });
});

describe("the switch", () => {
  test("replaces a widget's language in the login and in the consent after it", async () => {
    const site = await startSite();
    const login = await site.get((await site.get(AUTHORIZE)).headers.location);
    const switched = await switchOn(site, login, "en");
    const page = await site.get(switched.headers.location);
    expect(languageOf(page)).toBe("en");
    expect(returnOf(page)).toBe(AUTHORIZE.replace("de-AT", "en"));
    const headers = { ...GERMAN, ...cookieFrom(switched) };
    expect(languageOf(await site.get("/movies", { headers }))).toBe("en");
  });

  test("saves to the user, with the browser's region", async () => {
    const site = await startSite();
    const cookie = await site.cookieOf(await site.addUser({ login: "gwen" }));
    const headers = { ...cookie, "Accept-Language": "de, en-GB;q=0.5" };
    await switchOn(site, await site.get("/account", { headers }), "en", headers);
    expect((await site.rows("users"))[0].language).toBe("en-GB");
    expect((await site.get("/account", { headers })).text).toMatch(/>\d\d? [A-Z][a-z]+ \d{4}</);
  });

  test("leads to no other site", async () => {
    const site = await startSite();
    const form = { language: "de", return_to: "//blog.example/" };
    expect((await site.post("/language", { form })).headers.location).toBe("/");
  });
});

test("errors are German on a page, and English in the API", async () => {
  const { site, gwen } = await siteWithChannels();
  const headers = { ...GERMAN, ...(await site.cookieOf(gwen)) };
  const wrong = { login: "gwen", password: "not the password" };
  for (const [path, form, sentence] of [
    ["/movies/99", undefined, "Diesen Film gibt es hier nicht."],
    ["/movies?page=x", undefined, "Die Angabe für „page“ ist ungültig"],
    ["/authorize", undefined, "fehlerhaft angefordert"],
    ["/session", wrong, "Benutzername und Passwort passen nicht zusammen."],
    ["/users", wrong, "Dieser Benutzername ist schon vergeben."],
    ["/session", { login: "a".repeat(2_000_000) }, "Die gesendeten Daten sind zu groß."],
    ["/account?_method=delete", { current_password: "x" }, "Das aktuelle Passwort ist falsch."],
    ["/account/mail_preferences", { frequency: "daily" }, "Wähle mindestens ein Format aus."],
    ["/account/webhook", { webhook_url: "http://127.0.0.1:1/" }, "Hosts liegen: 127.0.0.1:9."],
  ]) {
    const page = await (form ? site.post(path, { headers, form }) : site.get(path, { headers }));
    expect(alertOf(page)).toContain(sentence);
  }
  const answer = await site.post("/session.json?language=de", { headers: GERMAN, json: wrong });
  expect(answer.json.message).toBe("That login and password don't match.");
});

test("the API takes a user's language at sign-up, changes it and clears it", async () => {
  const site = await startSite();
  const uwe = { login: "uwe", password: PASSWORD };
  await site.post("/users.json", { json: { ...uwe, language: "DE_at" } });
  const key = (await site.post("/session.json", { json: uwe })).json.api_key;
  expect((await site.get("/user.json", { key })).json.language).toBe("de-AT");
  expect((await setLanguage(site, key, "?")).json.errors).toHaveProperty("language");
  expect((await setLanguage(site, key, null)).json.language).toBeNull();
});
