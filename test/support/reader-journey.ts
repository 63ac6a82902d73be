import { expect } from "vitest";
import { smtpMailer } from "../../server/delivery/smtp.js";
import { enqueueDueNews } from "../../server/news/due.js";
import { openTab, startHost } from "./browser.js";
import { parseCalendar } from "./calendar.js";
import { send } from "./http.js";
import { FROM, startSmtp, zoneAtNoon } from "./mail.js";
import { sendQueued } from "./outbox.js";
import { inDays, startSite } from "./site.js";

/** No Latin letter, so that any on a page is ours. */
const [FILM, READER, EMAIL] = ["Κυνόδοντας", "Ελένη", "42@δοκιμή.δοκιμή"];

const WITH_PASSWORD = "main form:has([name=password])";

/** All that a person can read or hear on a page, inside the widgets too. */
const readable = (page) =>
  page.evaluate(() => {
    const texts = [document.title];
    function visit(node) {
      if (node.nodeType === Node.TEXT_NODE) texts.push(node.data);
      // The browser names the countries, and time zones go by their IANA names.
      if (node.matches?.("script, style, textarea, code, #region option, #time_zone option"))
        return;
      for (const name of ["aria-label", "placeholder", "alt", "title"])
        texts.push(node.getAttribute?.(name));
      for (const child of (node.shadowRoot ?? node).childNodes) visit(child);
    }
    visit(document.body);
    return texts.filter(Boolean).join("\n");
  });

/**
 * A reader on a page in a language follows a film, signs up, gets a mail and opens their calendar.
 * It finds controls by their place, not their words, and calls `onStep(name, text, page)`.
 */
export async function walkAsReader(language, onStep) {
  const smtp = await startSmtp();
  const mailer = await smtpMailer(smtp.url, FROM);
  const site = await startSite({ mailer, webhookHosts: { services: [], added: ["127.0.0.1:9"] } });
  const movie = await site.addMovie({ title: FILM, year: 2009, on: inDays(9) });
  const person = await site.addPerson({ name: "Λάνθιμος" });
  await site.addRole({ movie_id: movie.id, person_id: person.id, name: "director" });
  const tags = ["follow", "interests", "browser"].map(
    (name) => `<movielist-${name} site="${site.url}" movie="${FILM}"></movielist-${name}>`,
  );
  const host = await startHost({
    "/": `<!doctype html><html lang="${language}"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
      <title>1</title>${tags.join("")}<script src="${site.url}/widgets/elements.js"></script>`,
  });
  const page = await openTab({ viewport: { width: 375, height: 700 }, timezoneId: zoneAtNoon() });
  const step = async (name) => onStep(name, await readable(page), page);
  async function submit(form, fields) {
    for (const [name, value] of Object.entries(fields))
      await page.locator(`${form} [name=${name}]`).fill(value);
    await Promise.all([
      page.waitForEvent("load"),
      page.locator(`${form} button[type=submit]`).first().click(),
    ]);
  }

  await page.goto(host);
  await page.locator("[part=invitation] button").waitFor();
  await step("the widgets, logged out");
  await page.locator("movielist-follow .tools button").first().click();
  await page.locator("movielist-follow .film button").click();
  await page.locator("[type=email]").waitFor();
  await step("the email field and the calendar links");
  await page.locator("[part=reminder] .tools button").click();
  await page.waitForURL(/session\/new/);
  await step("the login");
  await submit(WITH_PASSWORD, { login: READER, password: "wrong password" });
  await step("a refused login");
  await page.locator('main a[href*="/users/new"]').click();
  await page.waitForURL(/users\/new/);
  await submit(WITH_PASSWORD, { login: READER, password: "short" });
  await step("a refused sign-up");
  await submit(WITH_PASSWORD, { login: READER, password: "long enough" });
  await step("the consent");
  await submit("main form", {});
  await page.locator("movielist-interests #upcoming").waitFor();
  const folded = page.locator("movielist-interests [part=root] > .links button");
  while (await folded.count()) await folded.first().click();
  await step("the manager, with every panel open");
  const calendarUrl = await page.locator("#secretLink").inputValue();

  await page.goto(`${site.url}/account`);
  await submit('form[action$="/account/email"]', { email: EMAIL, current_password: "long enough" });
  await step("the account");
  async function readMail(name, number) {
    const mail = await smtp.mail(number);
    // Our pages' CSP would drop the mail's styles.
    await page.goto("about:blank");
    await page.setContent(mail.html);
    await onStep(name, `${mail.subject}\n${mail.text}\n${await readable(page)}`, page);
    return mail;
  }
  await page.goto((await readMail("the confirmation mail", 1)).link);
  await step("the confirmation");
  await submit("main form", {});
  await step("after the confirmation");
  await expect.poll(() => site.rows("outbox")).toEqual([]);

  await site.addRelease({ movie_id: movie.id, released_on: inDays(30), format: "dvd" });
  const { signal } = new AbortController();
  await enqueueDueNews(site.database, signal);
  await sendQueued(site.database, { siteUrl: site.url, mailer });
  await readMail("the news mail", 2);

  const { calendar, events } = parseCalendar((await send(calendarUrl)).text);
  await onStep(
    "the calendar",
    [calendar.getFirstPropertyValue("name"), ...events.map(({ summary }) => summary)].join("\n"),
  );
  const atom = await send(calendarUrl.replace("notifications.ics", "news.atom"));
  await onStep("the news feed", atom.text.match(/(?<=<(title|summary)>)[^<]*/g).join("\n"));

  await site.post("/reminders.json", {
    json: { email: "7@δοκιμή.δοκιμή", movie_id: movie.id, language },
  });
  await page.goto((await readMail("the reminder's mail", 3)).link);
  await step("the reminder's page");
  await submit("main form", {});
  await step("after the reminder");

  const paths = [
    "/privacy",
    "/",
    "/?query=9",
    "/movies",
    "/movies/1",
    "/people",
    "/people/1",
    "/releases",
    "/credits",
    "/account",
    "/password/new",
    "/nothing",
  ];
  for (const path of [...paths, `/releases/frame?language=${language}`]) {
    await page.goto(site.url + path);
    await step(path);
  }
  const image = await site.get(`/releases.svg?language=${language}`);
  await onStep("the image", image.text.replace(/<[^>]*>/g, "\n"));
}
