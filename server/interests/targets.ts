import { setTimeout as sleep } from "node:timers/promises";
import type { Context } from "hono";
import * as v from "valibot";
import type { Candidates, ErrorCode } from "../../protocol/api/errors.js";
import { currentMovieId } from "../catalogue/aliases.js";
import { exists } from "../database/records.js";
import { UnavailableError, ValidationError } from "../errors/errors.js";
import { fields, optional, text, wholeNumber } from "../errors/validation.js";
import { completeMovie } from "../tmdb/choices.js";
import { TmdbError } from "../tmdb/client.js";
import { type Found, movieWithIds, resolveMovie } from "./find-movie.js";
import { personWithTmdbId, resolvePerson } from "./find-person.js";
import type { InterestKind } from "./interests.js";
import { ifAvailable, SHORT_LOOKUP_MS, tmdbFor } from "./lookups.js";

/** Identifies the movie or person to follow, by local id, TMDB id or typed text. */
export interface Target {
  id?: number | null;
  tmdb_id?: number | null;
  text?: string | null;
}

const idField = optional(wholeNumber(1));
// Allows for the longest title followed by a year.
const textField = optional(text(507));

export const movieTarget = v.pipe(
  fields({ movie_id: idField, tmdb_id: idField, movie_title: textField }),
  v.transform(({ movie_id: id, tmdb_id, movie_title: text }): Target => ({ id, tmdb_id, text })),
);

export const personTarget = v.pipe(
  fields({ person_id: idField, tmdb_id: idField, person_name: textField }),
  v.transform(({ person_id: id, tmdb_id, person_name: text }): Target => ({ id, tmdb_id, text })),
);

export class TargetError extends ValidationError {
  constructor(
    readonly code: ErrorCode,
    field: string,
    message: string,
    readonly candidates: Candidates = [],
  ) {
    super({ [field]: [message] });
  }
}

function find(c: Context, { noun }: InterestKind, { tmdb_id, text }: Target): Promise<Found> {
  if (tmdb_id)
    return noun === "movie" ? movieWithIds(c, { tmdb_id }) : personWithTmdbId(c, tmdb_id);
  return (noun === "movie" ? resolveMovie : resolvePerson)(c, text ?? "");
}

/**
 * Returns the id of the record that a target identifies. Throws instead of guessing if there are
 * several matches.
 */
export async function resolveTarget(
  c: Context,
  kind: InterestKind,
  target: Target,
): Promise<number> {
  const { noun, table, textField } = kind;
  if (target.id) {
    const { read } = c.var.database;
    const id = noun === "movie" ? await currentMovieId(read, target.id) : target.id;
    if (await exists(read, table, id)) return id;
    throw new TargetError("no_match", `${noun}_id`, "must exist");
  }
  const field = target.tmdb_id ? "tmdb_id" : textField;
  if (!target.tmdb_id && !target.text) throw new TargetError("invalid", field, "can't be blank");
  const found = await find(c, kind, target).catch((error: unknown) => {
    if (!(error instanceof TmdbError)) throw error;
    const message = `TMDB can't be reached to look this ${noun} up. Try again in a moment.`;
    throw new UnavailableError(message, { cause: error });
  });
  if (typeof found === "number") return found;
  throw found.length > 0
    ? new TargetError("ambiguous", field, `fits several ${table}`, found)
    : new TargetError("no_match", field, `fits no ${noun}`);
}

/**
 * Fetches the dates of a newly followed movie or person from TMDB. If this fails, the next sync
 * fetches them.
 */
export async function fetchFollowed(c: Context, { noun }: InterestKind, id: number): Promise<void> {
  const tmdb = await tmdbFor(c);
  if (!tmdb) return;
  if (noun === "person") {
    // Wait briefly, so that the films are usually stored before the interest manager reloads its
    // lists.
    await Promise.race([
      c.var.tmdb?.wakePeople(),
      sleep(SHORT_LOOKUP_MS, undefined, { ref: false }),
    ]);
  } else {
    c.var.tmdb?.lookups.later(ifAvailable(completeMovie(c.var.database, tmdb, id)));
  }
}
