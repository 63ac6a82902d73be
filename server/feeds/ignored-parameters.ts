// A blog may have put a parameter of its own, such as `from=blog`, on a script's address before
// MovieList gave that name a meaning. A refusal would empty its list, and nobody would see why.
import * as v from "valibot";
import {
  type IgnoredParameter,
  scriptWarnings,
} from "../../protocol/release-list/release-script.js";
import { CachedResponse } from "../http/cached-response.js";

type Given = Record<string, string>;

/** Version 1.0 already refused a bad value of these. */
const STRICT_PARAMETERS = ["format", "page", "limit", "key"];

export const ignoredParameters = (entries: v.ObjectEntries, given: Given): IgnoredParameter[] =>
  Object.entries(entries).flatMap(([name, schema]) => {
    const value = given[name];
    if (value === undefined || STRICT_PARAMETERS.includes(name)) return [];
    const { issues } = v.safeParse(schema, value, { abortEarly: true });
    return issues ? { name, value, fault: issues[0].message } : [];
  });

export function withoutIgnored(entries: v.ObjectEntries, given: Given): Given {
  const names = ignoredParameters(entries, given).map(({ name }) => name);
  return Object.fromEntries(Object.entries(given).filter(([name]) => !names.includes(name)));
}

/** Made anew for each request, so that the cache keeps one script for any number of bad values. */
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
