import { JSDOM } from "jsdom";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { send } from "../../support/http.js";
import { inDays, startSite } from "../../support/site.js";
import { startStubSite } from "../../support/stub-site.js";

const year = Number(inDays(0).slice(0, 4));
const FILMS = {
  Ran: { theater: -10, digital: 3, dvd: 4 },
  Ikiru: { theater: 1, dvd: 2 },
  Yojimbo: { dvd: 21 },
};

async function fill(addMovie, addRelease) {
  const movies = [];
  for (const [title, dates] of Object.entries(FILMS)) {
    const movie = await addMovie({ title, year });
    for (const [format, days] of Object.entries(dates))
      await addRelease({ movie_id: movie.id, format, released_on: inDays(days) });
    movies.push(movie);
  }
  return movies;
}

async function startServer() {
  const site = await startSite();
  const [ran] = await fill(site.addMovie, site.addRelease);
  await site.follow(await site.addUser({ login: "gwen", public: true }), ran);
  return site;
}

async function startStubs() {
  const { url, state } = await startStubSite();
  const [ran] = await fill(state.addMovie, state.addRelease);
  state.addUser({ login: "gwen", public: true });
  state.addInterest("gwen", ran.id);
  return { url };
}

async function rowsAt(address) {
  const { text } = await send(address);
  const { window } = new JSDOM(`<body><script>${text}</script>`, { runScripts: "dangerously" });
  return [...window.document.querySelectorAll("li")].map((row) => ({
    title: row.querySelector(".movielist-title").textContent,
    day: row.querySelector("time").dateTime,
    format: row.querySelector(".movielist-date").lastChild.textContent,
    state: row.querySelector(".movielist-state")?.textContent,
    href: row.querySelector("a").href,
  }));
}

describe.each([
  ["the server", startServer],
  ["the stubs", startStubs],
])("a look from %s", (_, start) => {
  test("has each film once, with its next date, its state and its page", async () => {
    const { url } = await start();
    const [ikiru, ran, yojimbo] = [
      ["Ikiru", 1, "In cinemas", "Tomorrow", 2],
      ["Ran", 3, "Digital", undefined, 1],
      ["Yojimbo", 21, "DVD and Blu-ray", "In 3 weeks", 3],
    ].map(([title, days, format, state, id]) => ({
      title,
      day: inDays(days),
      format,
      state,
      href: `${url}/movies/${id}`,
    }));
    expect(await rowsAt(`${url}/releases.js?look=card`)).toEqual([ikiru, ran, yojimbo]);
    expect(await rowsAt(`${url}/releases.js?look=card&pick=popular`)).toEqual([
      ikiru,
      ran,
      yojimbo,
    ]);
    expect(await rowsAt(`${url}/releases.js?look=posters&limit=2`)).toEqual([ikiru, ran]);
    expect(await rowsAt(`${url}/releases.js?look=posters&limit=2&page=2`)).toEqual([yojimbo]);
    expect(await rowsAt(`${url}/user/1/notifications.js?look=card`)).toEqual([ran]);
  });

  test("counts no days to a date that its filter hides", async () => {
    const { url } = await start();
    expect(await rowsAt(`${url}/releases.js?look=card&format=dvd`)).toMatchObject([
      { title: "Ikiru", state: undefined },
      { title: "Ran", state: undefined },
      { title: "Yojimbo", state: "In 3 weeks" },
    ]);
  });

  test("speaks the language that is asked for", async () => {
    const { url } = await start();
    expect(await rowsAt(`${url}/releases.js?look=card&language=de&limit=1`)).toMatchObject([
      { format: "Im Kino", state: "Morgen", href: `${url}/movies/2?language=de` },
    ]);
  });
});

test("a kept look follows a change to a past date, and the next day", async () => {
  const site = await startServer();
  const script = async () => (await site.get("/releases.js?look=card")).text;
  expect(await script()).toContain("In 3 weeks");
  await site.addRelease({ movie_id: 3, format: "digital", released_on: inDays(-1) });
  expect((await script()).match(/In 3 weeks|Out now|Tomorrow/g)).toEqual(["Tomorrow"]);

  vi.useFakeTimers({ toFake: ["Date"], now: new Date(`${inDays(1)}T00:00:01`) });
  onTestFinished(() => vi.useRealTimers());
  expect(await script()).not.toContain("Tomorrow");
});

test("a frame says each film's state once, and takes an accent", async () => {
  const site = await startServer();
  await site.addMovie({ title: "Rashomon", year: 1950 });
  await site.addMovie({ title: "Untitled" });
  const frame = async (path) => (await site.get(path)).text;
  const states = [...(await frame("/releases/frame")).matchAll(/class="state">([^<]*)/g)];
  expect(states.map(([, text]) => text)).toEqual(["Tomorrow", "In 3 weeks"]);
  expect(await frame("/movies/4/frame")).toContain("Out since 1950");
  expect(await frame("/movies/5/frame")).toContain("No date announced");
  expect(await frame("/releases/frame?accent=1F6650")).toContain("accent.css?color=1f6650");
  expect(await frame("/releases/frame?accent=green")).toMatch(/^(?!.*accent\.css).*Ikiru/);
});
