// Script feeds ignore invalid parameters instead of rejecting the request. A blog may have added
// its own parameter, such as `from=blog`, to the script's URL before MovieList used that name. An
// error response would empty the blog's list with no visible explanation.
import * as v from "valibot";
import {
  type IgnoredParameter,
  scriptWarnings,
} from "../../protocol/release-list/release-script.js";
import { CachedResponse } from "../http/cached-response.js";

type Given = Record<string, string>;

/** Parameters whose invalid values are still rejected, as they were in version 1.0. */
const STRICT_PARAMETERS = ["format", "page", "limit", "key"];

export const ignoredParameters = (entries: v.ObjectEntries, given: Given): IgnoredParameter[] =>
  Object.entries(entries).flatMap(([name, schema]) => {
    const value = given[name];
    if (value === undefined || STRICT_PARAMETERS.includes(name)) return [];
    const { issues } = v.safeParse(schema, value, { abortEarly: true });
    return issues ? { name, value, problem: issues[0].message } : [];
  });

export function withoutIgnored(entries: v.ObjectEntries, given: Given): Given {
  const names = ignoredParameters(entries, given).map(({ name }) => name);
  return Object.fromEntries(Object.entries(given).filter(([name]) => !names.includes(name)));
}

/**
 * Appends warnings about ignored parameters to a script. This is done per request, so that the
 * cache stores one script regardless of the invalid values.
 */
export function withWarnings(script: CachedResponse, ignored: IgnoredParameter[]): CachedResponse {
  if (ignored.length === 0) return script;
  const { body, headers } = script.replyTo();
  const { "Cache-Control": caching = "", Link } = headers;
  return new CachedResponse(
    `${body}${scriptWarnings(ignored)}`,
    "js",
    caching,
    Link ? { Link } : {},
  );
}
