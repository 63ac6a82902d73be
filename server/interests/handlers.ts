import type { Context, Env, Handler, MiddlewareHandler } from "hono";
import {
  type Candidates,
  candidatesHeader,
  ERROR_CODE_HEADER,
  ERRORS_HEADER,
} from "../../protocol/api/errors.js";
import { watchlistCsv } from "../../protocol/watchlists/watchlist.js";
import { translateSuggestions } from "../catalogue/translate.js";
import { notFound, ValidationError } from "../errors/errors.js";
import { disconnectSignal } from "../http/disconnect.js";
import { compressedResponse } from "../http/personal-response.js";
import { pathId } from "../http/router.js";
import { uploadedFile } from "../http/validators.js";
import { importWatchlist } from "./import.js";
import {
  follow,
  followedMovies,
  type InterestKind,
  TooManyInterestsError,
  unfollow,
} from "./interests.js";
import { fetchFollowed, resolveTarget, type Target, TargetError } from "./targets.js";
import { watchlistReport } from "./watchlist-report.js";

/**
 * Returns the `language` parameter, which the routes that translate titles have already validated.
 */
const languageOf = (c: Context): string | undefined => c.req.query("language");

const ownList = (c: Context, kind: InterestKind, id?: number) =>
  kind.list(c.var.database.read, c.var.caller.user.id, id, languageOf(c));

export function list(kind: InterestKind): Handler {
  return async (c) => compressedResponse(c, kind.resource, await ownList(c, kind));
}

async function translated(c: Context, candidates: Candidates): Promise<Candidates> {
  const films = candidates.filter((each) => "movie_id" in each);
  return films.length > 0
    ? translateSuggestions(c.var.database.read, films, languageOf(c))
    : candidates;
}

/**
 * Responds to a rejected add with the unchanged list, as the protocol requires. The error is
 * reported in headers.
 */
export function orUnchangedList(kind: InterestKind): MiddlewareHandler {
  return async (c, next) => {
    await next();
    const { error } = c;
    if (!(error instanceof ValidationError) || error instanceof TooManyInterestsError) return;
    c.res = await compressedResponse(c, kind.resource, await ownList(c, kind), 422, {
      [ERRORS_HEADER]: JSON.stringify(error.errors),
      [ERROR_CODE_HEADER]: error instanceof TargetError ? error.code : "invalid",
      ...(error instanceof TargetError && candidatesHeader(await translated(c, error.candidates))),
    });
  };
}

export function add(kind: InterestKind): Handler<Env, string, { out: { json: Target } }> {
  return async (c) => {
    const { user, write } = c.var.caller;
    const id = await resolveTarget(c, kind, c.req.valid("json"));
    const [added] = await write((db) => follow(db, kind, user.id, [id]));
    if (added) await fetchFollowed(c, kind, id);
    const interests = await ownList(c, kind);
    if (!added) return compressedResponse(c, kind.resource, interests);
    return compressedResponse(c, kind.resource, interests, 201, {
      Location: `${c.var.site.url}/user/${kind.resource}s/${added}.json`,
    });
  };
}

export function show(kind: InterestKind): Handler {
  return async (c) => {
    const own = await ownList(c, kind, pathId(c));
    return compressedResponse(c, kind.resource, own[0] ?? notFound("interest"));
  };
}

export function remove(kind: InterestKind): Handler {
  return async (c) => {
    const { user, write } = c.var.caller;
    await write((db) => unfollow(db, kind, user.id, pathId(c)));
    return compressedResponse(c, kind.resource, await ownList(c, kind));
  };
}

export async function showReport(c: Context): Promise<Response> {
  const { database, caller, tmdb } = c.var;
  const report = await watchlistReport(database.read, caller.user.id, !!tmdb, languageOf(c));
  return compressedResponse(c, "import", report ?? notFound("import"));
}

export async function importFile(c: Context): Promise<Response> {
  const { database, caller, tmdb } = c.var;
  const { user, write } = caller;
  const file = await uploadedFile(c);
  await importWatchlist({ read: database.read, write }, user.id, file, !!tmdb, disconnectSignal(c));
  const report = await showReport(c);
  void tmdb?.wakeWatchlists();
  return report;
}

export async function exportList(c: Context): Promise<Response> {
  const movies = await followedMovies(c.var.database.read, c.var.caller.user.id);
  return c.body(watchlistCsv(movies), 200, {
    "Content-Type": "text/csv; charset=utf-8",
    "Content-Disposition": 'attachment; filename="watchlist.csv"',
  });
}
