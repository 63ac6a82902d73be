import { STATUS_CODES } from "node:http";
import type { Handler, Hono } from "hono";
import { overviewQuery } from "../embeds/overview.js";
import { CACHING, CachedResponse } from "../http/cached-response.js";
import { type RouteSpec, routeSpecs } from "../http/route-specs.js";
import { readPackageFile } from "../util/package-files.js";
import { inputSchema, recordSchemas, reference } from "./json-schema.js";
import { OPERATIONS, type ResponseBody } from "./operations.js";

const ABOUT =
  "Upcoming film releases, and the people who follow them. A body may also be a form, or be wrapped in its " +
  "resource's name. A paged list has a Link header while there is more. No credentials give 406, and wrong ones 401.";

const RIGHTS: Record<string, string> = {
  following: "Needs a user's key.",
  account: "Needs a user's own API key, and not one that was given to another site.",
  administration: "Needs an administrator's API key.",
};

const REJECTED_ADD =
  "Nothing was added. The body is the unchanged list, and the headers MovieList-Errors, MovieList-Error-Code " +
  "and MovieList-Candidates say why. Past the limit on interests, the body is an error.";

const asJson = (schema: object) => ({ "application/json": { schema } });

/** The overview is the list of interests with a query parameter, and has a body of its own. */
const OVERVIEW_RESPONSE = {
  description:
    "The list of interests, or with the overview parameter an Overview. That needs no key, and " +
    "without one its user is null.",
  content: asJson({
    oneOf: [{ type: "array", items: reference("Interest") }, reference("Overview")],
  }),
};

function response(status: string, body: ResponseBody): object {
  const description = STATUS_CODES[status];
  if (!body) return { description };
  const schema = Array.isArray(body)
    ? { type: "array", items: reference(body[0]) }
    : reference(body);
  return status === "422"
    ? { description: REJECTED_ADD, content: asJson({ oneOf: [schema, reference("Error")] }) }
    : { description, content: asJson(schema) };
}

function parameters(path: string, { query, repeatedQuery }: RouteSpec): object[] {
  const inPath = (path.match(/(?<=:)\w+/g) ?? []).map((name) => ({
    name,
    in: "path",
    required: true,
    schema: { type: "integer" },
  }));
  const inQuery = [query, repeatedQuery].flatMap((schema) =>
    Object.entries((schema && inputSchema(schema).properties) ?? {}),
  );
  return [...inPath, ...inQuery.map(([name, schema]) => ({ name, in: "query", schema }))];
}

function requestBody({ body, upload }: RouteSpec): object | undefined {
  if (body) return { required: true, content: asJson(inputSchema(body.schema)) };
  return (
    upload && {
      required: true,
      description: `The file, of ${upload.maxBytes} bytes at most.`,
      content: { "application/octet-stream": { schema: { type: "string", format: "binary" } } },
    }
  );
}

function operation(route: string, spec: RouteSpec): object {
  const [operationId, bodies] = OPERATIONS[route] ?? [];
  if (!operationId || !bodies)
    throw new Error(`${route} is missing from server/openapi/operations.ts`);
  const isOverview = route === "GET /user/interests.json";
  const words = operationId.replace(/[A-Z]/g, " $&").toLowerCase();
  const failure = (description: string) => ({ description, content: asJson(reference("Error")) });
  return {
    operationId,
    summary: words.replace(/./, (first) => first.toUpperCase()),
    description: RIGHTS[spec.right ?? ""],
    security: spec.right ? [{ apiKey: [] }] : [],
    parameters: parameters(route, isOverview ? { query: overviewQuery } : spec),
    requestBody: requestBody(spec),
    responses: {
      ...Object.fromEntries(
        Object.entries(bodies).map(([status, body]) => [status, response(status, body)]),
      ),
      ...(isOverview && { 200: OVERVIEW_RESPONSE }),
      "4XX": failure("The request was refused, and the message says why."),
      "5XX": failure("The server failed, or its database or TMDB is away."),
    },
  };
}

function describe(app: Hono, url: string): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const [route, spec] of routeSpecs(app)) {
    const [method = "", path = ""] = route.replace(/:(\w+)/g, "{$1}").split(" ");
    if (path.endsWith(".json"))
      paths[path] = { ...paths[path], [method.toLowerCase()]: operation(route, spec) };
  }
  const { version } = JSON.parse(readPackageFile("package.json"));
  return {
    openapi: "3.1.0",
    info: { title: "MovieList", version, description: ABOUT },
    servers: [{ url }],
    paths,
    components: {
      schemas: recordSchemas(),
      securitySchemes: { apiKey: { type: "http", scheme: "bearer" } },
    },
  };
}

/** Returns the handler for /openapi.json, which builds the document on the first request. */
export function showOpenApiDocument(app: Hono): Handler {
  let cached: CachedResponse | undefined;
  return (c) => {
    cached ??= new CachedResponse(
      JSON.stringify(describe(app, c.var.site.url)),
      "json",
      CACHING.file,
    );
    return cached.respond(c);
  };
}
