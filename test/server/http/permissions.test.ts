import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { createApp } from "../../../server/app.js";
import { routeSpecs } from "../../../server/http/route-specs.js";
import { siteAt } from "../../../server/http/site.js";
import { inDays, newDatabase, PASSWORD, startSite } from "../../support/site.js";

const BLOG = "https://blog.example";
const CALLERS = ["nobody", "owner", "other user", "widget", "widget elsewhere", "administrator"];

// Statuses in the order of CALLERS. User 1 is the owner, and does not share.
const anyone = (ok = 200) => [ok, ok, ok, ok, ok, ok];
const following = (ok = 200) => [406, ok, ok, ok, 401, ok];
const OWNED = [406, 200, 404, 200, 401, 404];
const PRIVATE_FEED = [404, 200, 404, 200, 404, 404];
const administration = (ok) => [406, 403, 403, 403, 401, ok];
// A page goes by the cookie, and takes no form from another site.
const USERS_PAGE = [302, 200, 200, 302, 302, 200];
const usersForm = (ok = 303) => [303, ok, ok, 403, 403, ok];
const adminsPage = (ok = 200) => [302, 403, 403, 302, 302, ok];
const adminsForm = (ok = 303) => [303, 403, 403, 403, 403, ok];
const notFromOtherSites = (ok) => [ok, ok, ok, 403, 403, ok];

const each = (method, stems, extensions, statuses) =>
  stems.flatMap((stem) =>
    extensions.map((extension) => [`${method} ${stem}${extension}`, statuses]),
  );
const crud = (stem, fields) => [
  [`POST ${stem}.json`, administration(201), fields],
  [`PUT ${stem}/1.json`, administration(200), fields],
  [`DELETE ${stem}/1.json`, administration(204)],
  ...each("GET", [stem, `${stem}/1`], [".json", ".xml"], anyone()),
];
const FEEDS = [".json", ".js", ".ics", ".atom", ".xml", ".html", ".svg", ".look.json"];
const REMOVABLE = [
  "/movies/1",
  "/people/1",
  "/users/1",
  "/movies/1/releases/1",
  "/movies/1/roles/1",
];
const AUTHORIZE = `/authorize?redirect_uri=${BLOG}&code_challenge=${"c".repeat(43)}&code_challenge_method=S256`;
const credentials = (login) => ({ login, password: PASSWORD });

const EMBEDS = [
  "/sdk",
  "/widgets/standalone",
  "/widgets/elements",
  "/widgets/releases",
  "/widgets/interest-manager",
  "/widgets/release-browser",
  "/widgets/follow",
  "/widgets/list",
  "/widgets/list-follow",
];

const TABLE = [
  ...each("GET", EMBEDS, [".js", ".js.map"], anyone()),
  ...each(
    "GET",
    ["/releases"],
    [".js", ".ics", ".atom", ".html", ".svg", ".look.json", "", "/frame"],
    anyone(),
  ),
  ...each(
    "GET",
    [
      "/movies/1/frame",
      "/movies/1/releases.ics",
      "/movies/match.json?query=ran",
      "/movies/matches.json?movies=[1]",
      "/assets/frame.css",
    ],
    [""],
    anyone(),
  ),
  ["GET /oembed.json", anyone(404)],
  ...each("GET", ["/openapi.json", "/people/1/roles.json", "/people/1/roles.xml"], [""], anyone()),
  ...each(
    "GET",
    ["/user", "/user/interests", "/user/person_interests", "/user/notifications", "/user/news"],
    [".xml"],
    following(),
  ),
  ...each("GET", ["/user/interests/1", "/user/person_interests/1"], [".json", ".xml"], OWNED),
  ...each("GET", ["/user/1/notifications", "/users/1/notifications"], FEEDS, PRIVATE_FEED),
  ...each("GET", ["/user/1/notifications", "/users/1/notifications"], ["", "/frame"], anyone(404)),
  ...each(
    "GET",
    ["/assets/frame", "/assets/embed", "/assets/hand-over", "/assets/time-zone"],
    [".js"],
    anyone(),
  ),
  ...each(
    "GET",
    [
      "/",
      "/movies/1",
      "/people/1",
      "/embed",
      "/credits",
      "/movies",
      "/people",
      "/regions.json",
      "/providers.json",
      "/movies/1/providers.json",
      "/messages.json",
      "/session/new",
      "/users/new",
      "/health",
      "/health.json",
      "/assets/pages.css",
    ],
    [""],
    anyone(),
  ),
  ...crud("/movies", { title: "Ikiru" }),
  ...crud("/people", { name: "Takashi Shimura" }),
  ...crud("/releases", { movie_id: 1, released_on: inDays(9) }),
  ...each("GET", ["/roles.json?movie_id=1", "/roles.xml?person_id=1"], [""], anyone()),
  ...crud("/movies/1/releases", { released_on: inDays(9) }),
  ...crud("/movies/1/roles", { person_id: 1, name: "writer" }),
  ...each(
    "GET",
    [
      "/user",
      "/user/interests",
      "/user/person_interests",
      "/user/notifications",
      "/user/news",
      "/user/movie_suggestions",
      "/user/person_suggestions",
    ],
    [".json"],
    following(),
  ),
  ["POST /user/interests.json", following(201), { movie_id: 2 }],
  ["POST /user/person_interests.json", following(201), { person_id: 2 }],
  ["POST /user/interests/import.json", following(), "Name,Year\nRan,1985\n"],
  ["GET /user/interests/import.json", following(404)],
  ["DELETE /user/interests/1.json", OWNED],
  ["DELETE /user/person_interests/1.json", OWNED],
  ["PUT /user.json", following(), { public: true, admin: true }],
  [
    "PUT /user.json?password",
    [406, 200, 200, 403, 401, 200],
    { password: "a new password", current_password: PASSWORD },
  ],
  ["DELETE /user.json", [406, 204, 204, 403, 401, 422]],
  ["POST /user/code.json", [406, 422, 422, 403, 401, 422]],
  ["POST /user/feed_key.json", following()],
  ["POST /users.json", notFromOtherSites(201), credentials("new")],
  ["POST /session.json", notFromOtherSites(201), credentials("gwen")],
  ["DELETE /session.json", following(204)],
  ["POST /authorize/token.json", anyone(401), { code: "none", code_verifier: "none" }],
  ["GET /users.json", administration(200)],
  ["GET /users/1.json", administration(200)],
  ["DELETE /users/1.json", administration(204)],
  ["POST /users/1/promote.json", administration(200)],
  ...each("GET", ["/account", "/account/export", "/user/interests", AUTHORIZE], [""], USERS_PAGE),
  ...["POST", "DELETE"].flatMap((method) =>
    each(method, ["/movies/1/follow", "/people/1/follow"], [""], usersForm()),
  ),
  ["POST /releases/follow?movie=Ran", usersForm()],
  ["POST /releases/reminders?movie=Ran", notFromOtherSites(404)],
  ["POST /movies/follow", usersForm(), { movie_id: 1 }],
  ["POST /people/follow", usersForm(), { person_id: 1 }],
  [`POST ${AUTHORIZE}`, usersForm()],
  ...each("GET", ["/user/1/news", "/users/1/news"], [".json", ".atom"], PRIVATE_FEED),
  ["PUT /user.json?email", [406, 200, 200, 403, 401, 200], { email: "" }],
  ["PUT /user.json?webhook", [406, 200, 200, 403, 401, 200], { webhook_url: "" }],
  ["POST /account/email", usersForm(422), { email: "gwen@mail.test", current_password: PASSWORD }],
  ["DELETE /account/email", usersForm(200)],
  ["POST /account/mail_preferences", usersForm(404), { frequency: "weekly" }],
  ["POST /account/webhook", usersForm(200)],
  ["POST /account/webhook_test", usersForm(404)],
  ...each(
    "GET",
    ["/email/confirm", "/password/new", "/password/edit", "/unsubscribe"],
    [""],
    anyone(404),
  ),
  ["POST /unsubscribe", anyone(404)],
  ...each("GET", ["/reminders"], ["/confirm", "/block", "/stop"], anyone(404)),
  ...each("POST", ["/reminders"], [".json", "/block"], anyone(404)),
  ...each("POST", ["/reminders/confirm", "/reminders/stop"], [""], notFromOtherSites(404)),
  ["GET /movies/1/reminders", anyone(404)],
  ["POST /movies/1/reminders", notFromOtherSites(404)],
  ...["/email/confirm", "/password", "/password/edit"].map((path) => [
    `POST ${path}`,
    notFromOtherSites(404),
    { password: PASSWORD },
  ]),
  ["GET /user/interests.csv", following()],
  ...each("GET", ["/images/1"], [".jpg", ".png", ".webp"], anyone(404)),
  ...["/movies/1", "/people/1"].map((path) => [
    `POST ${path}/image.json`,
    administration(422),
    "GIF89a",
  ]),
  ["GET /setup", anyone(404)],
  ["POST /setup", notFromOtherSites(404), credentials("new")],
  ...each("GET", ["/admin", "/users", "/movies/1/merge", "/people/1/merge"], [""], adminsPage()),
  ...each("GET", ["/movies", "/people"], ["/new", "/1/edit"], adminsPage()),
  ...each("GET", REMOVABLE, ["/delete"], adminsPage()),
  ...each("DELETE", REMOVABLE, [""], adminsForm()),
  ...[
    "/movies",
    "/people",
    "/movies/1/edit",
    "/people/1/edit",
    "/movies/1/releases",
    "/movies/1/releases/1",
    "/movies/1/roles",
    "/movies/1/roles/1",
    "/movies/1/listing",
    "/movies/1/merge?into=2",
    "/people/1/merge?into=2",
    "/users/1/promote",
    "/users/1/demote",
  ].map((path) => [
    `POST ${path}`,
    adminsForm(),
    {
      title: "Ikiru",
      name: "writer",
      person: "Ishirō Honda",
      released_on: inDays(9),
      listing: "hidden",
    },
  ]),
  ["POST /users/1/reset_link", adminsForm(200)],
  ["POST /admin/imports", adminsForm(422), { file: "" }],
  ["GET /admin/settings", adminsPage()],
  ["POST /admin/settings", adminsForm(422), { accent: "red" }],
  ...each("GET", ["/privacy", "/assets/accent.css?color=1a6b4a"], [""], anyone()),
  ...each("GET", ["/logo"], [".jpg", ".png", ".webp"], anyone(404)),
  ["POST /admin/outbox", adminsForm()],
  ["DELETE /admin/outbox/1", adminsForm()],
  ["POST /users/bounce", adminsForm(200), { email: "gone@mail.test" }],
  ["POST /bounces.json", administration(204), { email: "gone@mail.test" }],
  ["POST /admin/mail_test", adminsForm(422), { email: "" }],
  ["GET /admin/imports/1", adminsPage(404)],
  ["POST /admin/imports/1", adminsForm(404)],
  ["POST /account/name", usersForm(200)],
  ["POST /account/code", usersForm(422)],
  ["GET /session/code", anyone(404)],
  ...["", "/check", "/account"].map((step) => [
    `POST /session/code${step}`,
    notFromOtherSites(404),
  ]),
  ["POST /account/time_zone", usersForm(200)],
  ["POST /account/services", usersForm(200)],
  ["POST /account/keys", usersForm(200)],
  ["DELETE /account/keys/1", usersForm()],
  ["DELETE /account/sites/1", usersForm()],
  [
    "POST /account/password",
    usersForm(200),
    { password: "a new password", current_password: PASSWORD },
  ],
  ["DELETE /account", [303, 200, 200, 403, 403, 422], { current_password: PASSWORD }],
  ["POST /session", notFromOtherSites(303), credentials("gwen")],
  ["DELETE /session", notFromOtherSites(303)],
  ["POST /language", notFromOtherSites(303), { language: "de" }],
  ["POST /users", notFromOtherSites(303), credentials("new")],
];

async function newScene() {
  const site = await startSite();
  const [owner, other, administrator] = [
    await site.addUser({ login: "gwen" }),
    await site.addUser({ login: "sam" }),
    await site.addUser({ login: "root", admin: true }),
  ];
  await site.follow(owner, await site.addMovie({ title: "Ran", on: inDays(3) }));
  await site.addMovie({ title: "Dreams" });
  for (const name of ["Akira Kurosawa", "Ishirō Honda"]) await site.addPerson({ name });
  await site.addRole({ movie_id: 1, person_id: 1, name: "director" });
  await site.post("/user/person_interests.json", { key: owner.api_key, form: { person_id: 1 } });

  return { site, owner, other, administrator, isChanged: false };
}

async function ask(scene, caller, request, fields) {
  const { site, owner, other, administrator } = scene;
  const [method, path] = request.split(" ");
  const isPage = !/^[^?]*\./.test(path);
  const user = { owner, "other user": other, administrator }[caller];
  const proof = caller.startsWith("widget")
    ? {
        key: await site.addKey(owner.id, "site", BLOG),
        headers: { Origin: caller === "widget" ? BLOG : "https://other.example" },
      }
    : user && (isPage ? { headers: await site.cookieOf(user) } : { key: user.api_key });

  const tables = [
    "users",
    "keys",
    "movies",
    "people",
    "roles",
    "releases",
    "interests",
    "person_interests",
    "channels",
  ];
  const contents = () => Promise.all(tables.map(site.rows));
  const before = await contents();
  const answer = await site.get(path, {
    method,
    ...proof,
    [typeof fields === "string" ? "body" : "form"]: fields,
  });
  const after = await contents();
  scene.isChanged = !isDeepStrictEqual(after, before);

  if (
    answer.status >= 400 ||
    (caller === "nobody" && answer.headers.location?.includes("/session/new"))
  )
    expect(after, caller).toEqual(before);
  const [users, keys] = before;
  const callerId = caller === "widget" ? owner.id : user?.id;
  const secrets = [
    ...users.map(({ password_hash }) => password_hash),
    ...keys.map(({ hash }) => hash),
    ...users.filter(({ id }) => id !== callerId).map(({ feed_key }) => feed_key),
  ];
  expect(
    secrets.filter((secret) => answer.text.includes(secret)),
    caller,
  ).toEqual([]);
  const administrators = after[0].filter(({ admin }) => admin).map(({ login }) => login);
  if (caller !== "administrator") expect(administrators, caller).toEqual(["root"]);
  expect(answer.headers["access-control-allow-credentials"]).toBeUndefined();
  return answer.status;
}

test.each(TABLE)("%s answers each caller by their rights", async (request, statuses, fields) => {
  const byCaller = (values) =>
    Object.fromEntries(CALLERS.map((caller, at) => [caller, values[at]]));
  const seen = [];
  let scene = null;
  for (const caller of CALLERS) {
    if (!scene || scene.isChanged) scene = await newScene();
    seen.push(await ask(scene, caller, request, fields));
  }
  expect(byCaller(seen)).toEqual(byCaller(statuses));
});

test("the table holds every route of the server", async () => {
  const app = createApp(siteAt("http://localhost"), await newDatabase());
  const served = [...routeSpecs(app).keys()].map((route) => route.replace(/:\w+/g, "1"));
  expect(new Set(TABLE.map(([request]) => request.replace(/\?.*/, "")))).toEqual(new Set(served));
});
