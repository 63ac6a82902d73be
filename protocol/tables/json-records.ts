// Finds the film records in parsed JSON, and extracts their fields.
import { isObject } from "../util/json.js";
import { MAX_RECORD_DEPTH } from "./json-outline.js";

type Fields = Record<string, unknown>;
export type Entry = [field: string, value: unknown];

/** Fields whose object is part of the same record, as in Trakt's exports and our own responses. */
const NESTED = /^(movie|film|show|episode|season|ids|node|item|attributes|fields)$/i;
/** An object with one of these arrays is a collection, not a film, even if it has a name. */
const COLLECTION = /^(items|movies|films|entries|results|metadata|watchlist|itemListElement)$/i;
const SHOWINGS = /^(screenings|showings|showtimes|performances|sessions|dates)$/i;
const LANGUAGE = /^([a-z]{2}([-_]\w{2,4})?|english|original|romaji|rendered)$/i;
const ENGLISH = /^en(glish|[-_]\w+)?$/i;

export const isPlainObject = (value: unknown): value is Fields =>
  isObject(value) && !Array.isArray(value);

export function flatten(record: Fields, depth = 0, entries: Entry[] = []): Entry[] {
  for (const field of Object.keys(record)) {
    const value = record[field];
    if (isPlainObject(value) && depth < 3 && NESTED.test(field)) flatten(value, depth + 1, entries);
    else entries.push([field, value]);
  }
  return entries;
}

/** If a value holds a text in several languages, returns the English one, or else the first. */
export function inOneLanguage(value: unknown): unknown {
  if (!isPlainObject(value)) return value;
  const tags = Object.keys(value).filter(
    (tag) => LANGUAGE.test(tag) && tag !== "id" && value[tag] && typeof value[tag] === "string",
  );
  const tag = tags.find((each) => ENGLISH.test(each)) ?? tags[0];
  return tag ? value[tag] : value;
}

/** Returns a film's nested list of showings. Each may be an object, or just a date or a time. */
export function showingsIn(entries: Entry[]): { field: string; showings: Entry[][] } | undefined {
  const [field, list] =
    entries.find(([name, value]) => Array.isArray(value) && SHOWINGS.test(name)) ?? [];
  if (!field || !Array.isArray(list) || list.length === 0) return undefined;
  const showings = list.map((each): Entry[] =>
    isPlainObject(each) ? flatten(each) : [[/^\d\d?:\d\d/.test(`${each}`) ? "time" : "date", each]],
  );
  return { field, showings };
}

export const isCollection = (record: Fields): boolean =>
  Object.keys(record).some((field) => {
    const value = record[field];
    return Array.isArray(value) && COLLECTION.test(field) && isPlainObject(value[0]);
  });

export interface FilmLists {
  lists: unknown[][];
  /** The number of arrays and objects that enclose each record. */
  depth: number;
  /** Every object at that depth, in file order. */
  objects: Fields[];
  /** Maps a list to the `date` of the object that contains it, as in a programme grouped by day. */
  dates: Map<unknown[], unknown>;
}

/** How many items of a list are checked for a film. */
const SAMPLE_RECORDS = 100;

/** Finds the outermost lists that contain films. */
export function findFilmLists(
  root: unknown,
  hasTitle: (record: Fields) => boolean,
): FilmLists | undefined {
  const isFilm = (value: unknown) =>
    isPlainObject(value) && !isCollection(value) && hasTitle(value);
  const dates: FilmLists["dates"] = new Map();
  let level = [root].filter(isObject);
  for (let depth = 1; depth < MAX_RECORD_DEPTH; depth++) {
    const lists = level
      .filter((value): value is Fields & unknown[] => Array.isArray(value))
      .filter((list) => list.slice(0, SAMPLE_RECORDS).some(isFilm));
    const inner = level.flatMap((value) => Object.values(value).filter(isObject));
    if (lists.length > 0) return { lists, depth, objects: inner.filter(isPlainObject), dates };
    // A top-level date is the date of the export, not of a release.
    for (const holder of depth > 1 ? level.filter(({ date }) => date) : []) {
      for (const list of Object.values(holder).filter(Array.isArray)) dates.set(list, holder.date);
    }
    level = inner;
  }
  return undefined;
}
