import { bestSpelled, titleKey } from "../../protocol/titles/titles.js";
import { personFields } from "../catalogue/people.js";
import { addDays, today } from "../util/days.js";
import type { Tmdb } from "./client.js";
import {
  type BriefPerson,
  briefPerson,
  filmography,
  imageUrl,
  isNotAdult,
  personPage,
  valid,
} from "./shapes.js";

/** How long after its first release a film may still be reaching other countries and home video. */
const ROLLOUT_DAYS = 730;

export interface TmdbPerson {
  tmdb_id: number;
  /** Empty if TMDB's name fails validation. */
  name: string;
  image_url: string | null;
  popularity: number;
  job?: string;
  known_for?: string;
}

const JOBS = new Map([
  ["Acting", "actor"],
  ["Directing", "director"],
]);

export const toPerson = (person: BriefPerson): TmdbPerson => ({
  tmdb_id: person.id,
  name: valid(personFields.entries.name, person.name) ?? "",
  image_url: imageUrl("w185", person.profile_path),
  popularity: person.popularity,
  job: JOBS.get(person.known_for_department ?? ""),
  known_for: person.known_for?.find((film) => film.title && isNotAdult(film))?.title,
});

/**
 * Whether a cast credit is an acting role. Excludes "Self", "Himself - Host", "Narrator / Self",
 * and archive footage or audio.
 */
export const isActing = ({ character }: { character: string }): boolean =>
  !/(^|\/) ?(him|her|them)?sel(f|ves)(?![\w-])|\barchiv(e|al) (footage|sound|audio)|\(archiv/i.test(
    character,
  );

export async function searchPeople(tmdb: Tmdb, query: string): Promise<BriefPerson[]> {
  const page = await tmdb.get("/search/person", { query, include_adult: "false" }, personPage);
  return page?.results.filter((person) => isNotAdult(person) && toPerson(person).name) ?? [];
}

export async function tmdbPeopleNamed(tmdb: Tmdb, name: string): Promise<TmdbPerson[]> {
  const namesakes = (await searchPeople(tmdb, name)).filter((person) =>
    [person.name, person.original_name].some((each) => each && titleKey(each) === titleKey(name)),
  );
  return bestSpelled(namesakes.map(toPerson), name, (person) => person.name);
}

export async function fetchPerson(tmdb: Tmdb, id: number): Promise<TmdbPerson | undefined> {
  const person = await tmdb.get(`/person/${id}`, {}, briefPerson);
  return person && isNotAdult(person) && toPerson(person).name ? toPerson(person) : undefined;
}

export interface FilmographyEntry {
  filmId: number;
  role: "director" | "actor";
  /** Whether the film is undated, or new enough that it may have an upcoming release. */
  isRecent: boolean;
}

/** Fetches the films that a person has directed or acted in. */
export async function fetchFilmography(tmdb: Tmdb, id: number): Promise<FilmographyEntry[]> {
  const { cast = [], crew = [] } =
    (await tmdb.get(`/person/${id}/movie_credits`, {}, filmography)) ?? {};
  const since = addDays(today(), -ROLLOUT_DAYS);
  return [
    ...crew
      .filter(({ job }) => job === "Director")
      .map((film) => ({ film, role: "director" as const })),
    ...cast.filter(isActing).map((film) => ({ film, role: "actor" as const })),
  ]
    .filter(({ film }) => isNotAdult(film))
    .map(({ film, role }) => ({
      filmId: film.id,
      role,
      isRecent: !film.release_date || film.release_date >= since,
    }));
}
