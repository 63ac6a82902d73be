import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { inDays, startSite } from "../../support/site.js";
import { parseXml } from "../../support/xml.js";

const MARKUP = '<b>"Ran" & co</b>';

async function sharingSite(options) {
  const site = await startSite(options);
  const gwen = await site.addUser({ login: "gwen", public: true });
  await site.follow(gwen, await site.addMovie({ title: MARKUP, on: inDays(1) }));
  await site.addMovie({ title: "Ikiru", on: inDays(2), format: "dvd" });
  const oembed = (url, more = "") => site.get(`/oembed.json?url=${encodeURIComponent(url)}${more}`);
  return { ...site, gwen, oembed };
}

const attribute = (text, pattern) =>
  pattern
    .exec(text)[1]
    .replaceAll("&amp;", "&")
    .replace(/^http:\/\/[^/]+\/films/, "");

test.each([
  ["/releases?format=dvd", "Ikiru", "Ran"],
  ["/user/1/notifications", "Ran", "Ikiru"],
  ["/movies/2", "Ikiru", "Ran"],
])("%s leads a blog to its frame", async (path, shown, other) => {
  const site = await sharingSite({ prefix: "/films" });
  const page = await site.get(path);
  expect(page.text).toMatch(/og:title.*og:description.*og:url/);
  expect(page.headers["x-frame-options"]).toBe("DENY");
  const { json } = await site.get(
    `${attribute(page.text, /json\+oembed" href="([^"]+)/)}&maxwidth=500&maxheight=750&dnt=1&format=json`,
  );
  expect(json).toMatchObject({
    version: "1.0",
    type: "rich",
    width: 500,
    html: expect.stringMatching(/^<blockquote><a href=.*<\/a><\/blockquote><iframe .*<\/iframe>$/),
  });

  const framePath = attribute(json.html, /src="([^"]+)/);
  const frame = await site.get(framePath);
  expect([shown, other, "<b>", "<form"].map((text) => frame.text.includes(text))).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect(JSON.stringify(frame.headers)).not.toMatch(/frame-ancestors|x-frame-options|set-cookie/);
  expect((await site.get(framePath, { headers: await site.cookieOf(site.gwen) })).text).toBe(
    frame.text,
  );
});

test("oEmbed knows no other address, and passes no secret key on", async () => {
  const site = await sharingSite();
  for (const url of [
    "",
    "https://other.example/releases",
    `${site.url}/account`,
    `${site.url}/movies/9`,
    `${site.url}/releases.js`,
  ])
    expect((await site.oembed(url)).status, url).toBe(404);
  expect((await site.oembed(`${site.url}/releases`, "&format=xml")).status).toBe(501);
  expect(
    (await site.oembed(`${site.url}/user/1/notifications?key=${site.gwen.feed_key}`)).text,
  ).not.toContain(site.gwen.feed_key);
});

test("a list that is unshared is gone from every form, and no cache keeps it over half a minute", async () => {
  const site = await sharingSite();
  const ask = () =>
    Promise.all([
      site.oembed(`${site.url}/user/1/notifications`),
      ...["", "/frame", ".svg", ".js?show=links"].map((ending) =>
        site.get(`/user/1/notifications${ending}`),
      ),
    ]);
  for (const { status, headers } of await ask())
    expect([status, headers["cache-control"]]).toEqual([
      200,
      expect.stringMatching(/max-age=30$|no-store/),
    ]);
  await site.post("/user.json?_method=put", { key: site.gwen.api_key, json: { public: false } });
  expect((await ask()).map(({ status }) => status)).toEqual(Array(5).fill(404));
});

test("the frame of a private list, a missing user or a missing movie is one 404 that can be framed", async () => {
  const site = await sharingSite();
  await site.post("/user.json?_method=put", { key: site.gwen.api_key, json: { public: false } });
  const frames = await Promise.all(
    ["/user/1/notifications", "/users/9/notifications", "/movies/9"].map((path) =>
      site.get(`${path}/frame?theme=dark`),
    ),
  );
  for (const { status, headers, text } of frames) {
    expect([status, headers["cache-control"], text]).toEqual([
      404,
      "private, no-store",
      frames[0].text,
    ]);
    expect(JSON.stringify(headers)).not.toMatch(/frame-ancestors|x-frame-options/);
  }
  expect(frames[0].text).toMatch(/class="dark".*This is private, or no longer on MovieList/);
});

test("the image is well-formed, has titles as text, and can be dark", async () => {
  const site = await sharingSite();
  const [light, dark] = [
    await site.get("/releases.svg"),
    await site.get("/releases.svg?theme=dark"),
  ];
  expect(
    parseXml(light.text)
      .all("text")
      .map(({ text }) => text),
  ).toContain(MARKUP);
  expect([light, dark].map(({ text }) => parseXml(text).one("rect").attributes.fill)).toEqual([
    "#fdfbf7",
    "#181614",
  ]);
  expect((await site.get("/releases.svg?theme=pink")).json.message).toBe(
    "Theme must be light or dark",
  );
});

test("only a list that asks for links or posters loads their code", async () => {
  const site = await sharingSite();
  expect((await site.get("/releases.js")).text).not.toContain("poster");
  expect((await site.get("/releases.js?show=posters")).text).toContain("movielist-poster");
  expect((await site.get("/releases.html?show=links")).text).toContain(
    `<a href="${site.url}/movies/2">Ikiru</a>`,
  );
  expect((await site.get("/releases.html?show=stars")).status).toBe(422);
});

test("a user's lists are compressed, and an answer with a secret is not", async () => {
  const site = await sharingSite();
  for (let n = 0; n < 9; n++)
    await site.follow(site.gwen, await site.addMovie({ title: `Film ${n}`, on: inDays(3) }));
  const key = site.gwen.api_key;
  await site.post("/user.json?_method=put", { key, json: { region: "GB" } });
  const get = (path) => site.get(path, { key, headers: { "Accept-Encoding": "gzip" } });
  for (const path of ["/user/interests.json", "/user/notifications.json"])
    expect(JSON.parse(gunzipSync((await get(path)).bytes))).toHaveLength(10);
  expect((await get("/user.json")).headers["content-encoding"]).toBeUndefined();
});

test("the bare HTML list keeps a title's last sign with it", async () => {
  const site = await startSite();
  await site.addMovie({ title: "Mamma Mia!", on: inDays(1) });
  expect((await site.get("/releases.html")).text).toContain('dir="ltr"');
});

test("/embed gives one film's address to a blog that takes no script", async () => {
  const site = await sharingSite();
  expect((await site.get("/embed?where=address&widget=follow&movie=ikiru")).text).toContain(
    `>${site.url}/movies/2</textarea>`,
  );
});
