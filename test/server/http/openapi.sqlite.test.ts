import { createConfig, lintFromString } from "@redocly/openapi-core";
import Ajv from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { digest, issueKey } from "../../../server/accounts/keys.js";
import { createUser } from "../../../server/accounts/users.js";
import { createApp } from "../../../server/app.js";
import { saveServerRegions } from "../../../server/catalogue/regions.js";
import { smtpMailer } from "../../../server/delivery/smtp.js";
import { drawPoster } from "../../../server/demo/posters.js";
import { routeSpecs } from "../../../server/http/route-specs.js";
import { siteAt } from "../../../server/http/site.js";
import { OPERATIONS } from "../../../server/openapi/operations.js";
import { saveOffers } from "../../../server/providers/save-offers.js";
import { FROM, startSmtp } from "../../support/mail.js";
import { giveAddress } from "../../support/outbox.js";
import { inDays, PASSWORD, startSite } from "../../support/site.js";

const operationsIn = ({ paths }) =>
  Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      method: method.toUpperCase(),
      path,
      ...operation,
    })),
  );

test("the description passes Redocly's recommended rules, and has every JSON route", async () => {
  const site = await startSite();
  const { text, json } = await site.get("/openapi.json");
  // The project has no licence to name, and a test's server is on localhost.
  const rules = { "info-license": "off", "no-server-example.com": "off" };
  const problems = await lintFromString({
    source: text,
    config: await createConfig({ extends: ["recommended"], rules }),
  });
  expect(problems.map(({ message, location }) => `${location[0].pointer}: ${message}`)).toEqual([]);

  const served = [...routeSpecs(createApp(siteAt(site.url), site)).keys()].filter((route) =>
    route.endsWith(".json"),
  );
  expect(
    new Set(
      operationsIn(json).map(({ method, path }) => `${method} ${path.replace(/{(\w+)}/g, ":$1")}`),
    ),
  ).toEqual(new Set(served));
  expect(new Set(Object.keys(OPERATIONS))).toEqual(new Set(served));
});

test("parameters and bodies have their validators' types and limits", async () => {
  const { paths } = (await (await startSite()).get("/openapi.json")).json;
  expect(
    Object.fromEntries(
      paths["/releases.json"].get.parameters.map(({ name, schema }) => [name, schema]),
    ),
  ).toMatchObject({
    from: { type: "string", format: "date" },
    region: { type: "string" },
    movie_id: { type: "integer", minimum: 1 },
    limit: { type: "integer" },
  });
  expect(paths["/movies.json"].post.requestBody.content["application/json"].schema).toMatchObject({
    required: ["title"],
    properties: {
      title: { type: "string", maxLength: 500 },
      year: { anyOf: [{ type: "integer", maximum: 2999 }, { type: "null" }] },
    },
  });
});

test("every operation's real answer has the described fields and no others", async () => {
  const site = await startSite({ mailer: await smtpMailer((await startSmtp()).url, FROM) });
  const root = await site.addUser({ login: "root", admin: true, public: true });
  await site.addUser({ login: "other", admin: true });
  await site.follow(root, await site.addMovie({ title: "Ran", year: 1985 }));
  for (const year of [1984, 2021]) await site.addMovie({ title: "Dune", year });
  await site.addPerson({ name: "Akira Kurosawa" });
  await site.addRole({ movie_id: 1, person_id: 1, name: "director" });
  for (const days of [1, 2]) await site.addRelease({ movie_id: 1, released_on: inDays(days) });
  const stream = [{ tmdb_id: 8, name: "Netflix", logo_url: null }];
  await site.database.write(async (db) => {
    await saveServerRegions(db, ["US"]);
    await saveOffers(db, 1, { US: { link: null, stream, rent: [], buy: [] } });
  });
  const reader = await site.database.write((db) => createUser(db, "reader", ""));
  await giveAddress(site.database, reader, "reader@mail.test");
  const Origin = "https://blog.example";
  const code = await site.database.write((db) =>
    issueKey(db, { user_id: 1, kind: "code", label: Origin, challenge: digest("proof") }),
  );
  const description = (await site.get("/openapi.json")).json;
  const ajv = new Ajv({ strict: false, validateFormats: false });
  const components = JSON.parse(JSON.stringify(description.components), (_, value) =>
    value?.properties && !value.properties.openapi
      ? { ...value, additionalProperties: false }
      : value,
  );
  const faults = (schema, value) =>
    ajv.validate({ ...schema, components }, value) ? [] : ajv.errors;

  const FIELDS = {
    title: "Ran",
    name: "Akira Kurosawa",
    movie_id: 1,
    person_id: 1,
    login: "root",
    password: PASSWORD,
    code,
    code_verifier: "proof",
  };
  const SPECIAL = {
    signUp: { json: { login: "new", password: PASSWORD } },
    updateOwnAccount: { json: { region: "GB" } },
    askForReminder: { json: { email: "ann@mail.test", movie_id: 1 } },
    reportBounce: { json: { email: "gone@mail.test" } },
    createMovie: { json: { title: "Ikiru" } },
    updateRoleInMovie: { json: { name: "writer" } },
    redeemCode: { headers: { Origin } },
    importWatchlist: { body: "Name\nDune\nZardoz\n" },
    uploadPoster: { body: drawPoster("") },
    uploadPortrait: { body: drawPoster("") },
    deleteUser: { id: 3 },
    deleteRelease: { id: 2 },
    mailCode: { key: await site.addKey(reader.id, "api") },
    logOut: { key: await site.addKey(1, "api") },
  };
  // Writes go first, so that no list is empty, and what hangs on a record is removed before it.
  const turn = ({ method, path, operationId }) =>
    method !== "DELETE"
      ? Number(method === "GET")
      : operationId === "deleteOwnAccount"
        ? 999
        : 500 - path.length;
  for (const [index, operation] of operationsIn(description)
    .sort((a, b) => turn(a) - turn(b))
    .entries()) {
    const { method, path, operationId, requestBody, responses } = operation;
    const { id = 1, ...request } = { key: root.api_key, ...SPECIAL[operationId] };
    const schema = requestBody?.content["application/json"]?.schema;
    if (schema) {
      request.json ??= { ...FIELDS, released_on: inDays(10 + index) };
      expect(faults(schema, request.json), operationId).toEqual([]);
    }
    const text = path === "/users.json" ? "root" : /people|person/.test(path) ? "akira" : "ran";
    const query = `?query=${text}&url=${site.url}/releases&movies=[1,0]&movie_id=1`;
    const answer = await site.get(path.replace(/{\w+}/g, id) + query, { method, ...request });
    expect([operationId, Object.keys(responses).filter((status) => status < 300)]).toEqual([
      operationId,
      expect.arrayContaining([`${answer.status}`]),
    ]);
    if (answer.status === 204) continue;
    if (operationId === "listInterests") {
      expect(operation.parameters.map(({ name }) => name)).toContain("overview");
      for (const key of [root.api_key, undefined]) {
        const { json } = await site.get(`${path}?overview=details`, { key });
        expect(faults({ $ref: "#/components/schemas/Overview" }, json)).toEqual([]);
      }
    }
    if (method === "GET") expect(answer.json, operationId).not.toEqual([]);
    expect(
      faults(responses[answer.status].content["application/json"].schema, answer.json),
      operationId,
    ).toEqual([]);
  }
  expect(
    faults({ $ref: "#/components/schemas/Error" }, (await site.get("/releases.json?limit=0")).json),
  ).toEqual([]);
});
