import * as v from "valibot";
import { widgetMessages } from "../../locales/catalogues.js";
import { language, unlessBlank } from "../errors/validation.js";
import { CACHING, CachedResponse } from "./cached-response.js";
import type { WithQuery } from "./validators.js";

export const messagesQuery = v.object({ language: unlessBlank(language) });

export function showMessages(c: WithQuery<typeof messagesQuery>): Response {
  const words = widgetMessages(c.req.valid("query").language ?? "en");
  return new CachedResponse(JSON.stringify(words), "json", CACHING.file).respond(c);
}
