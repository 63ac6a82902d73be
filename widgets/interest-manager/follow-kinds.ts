import type { AccountState } from "../account/state.js";
import type { Account } from "../account/store.js";
import type { Resource, Suggestion } from "./suggestions.js";

/** A movie or person that is followed, or that was just removed. */
export interface Entry extends Suggestion {
  id: number;
  interestId?: number;
  isRemoved?: boolean;
  /** The followed people through whom a film stays on the list. */
  people?: { id: number; name: string }[];
}

/** The parts that differ between following movies and following people. */
export interface FollowKind {
  resource: Resource;
  texts: {
    remove: "remove" | "unfollow";
    noMatch: "noMovie" | "noPerson";
    ambiguous: "severalMovies" | "severalPeople";
  };
  /** Returns the followed entries, newest first. */
  entriesOf(state: AccountState): Entry[];
  /** Returns the added title or name, or undefined if it was already followed. */
  add(account: Account, target: Suggestion | string): Promise<string | undefined>;
  remove(account: Account, interestId: number): Promise<void>;
}

export const MOVIES: FollowKind = {
  resource: "movie",
  texts: { remove: "remove", noMatch: "noMovie", ambiguous: "severalMovies" },
  entriesOf: ({ interests }) =>
    interests.map(({ id, movie_id, movie_title, movie_year }) => ({
      id: movie_id,
      interestId: id,
      name: movie_title,
      year: movie_year,
    })),
  async add({ movies }, target) {
    const added = await movies.add(
      typeof target === "string"
        ? target
        : target.id
          ? { movie_id: target.id }
          : { tmdb_id: target.tmdbId ?? "" },
    );
    return added?.movie_title;
  },
  remove: ({ movies }, id) => movies.remove(id),
};

export const PEOPLE: FollowKind = {
  resource: "person",
  texts: { remove: "unfollow", noMatch: "noPerson", ambiguous: "severalPeople" },
  entriesOf: ({ personInterests }) =>
    personInterests.map(({ id, person_id, person_name }) => ({
      id: person_id,
      interestId: id,
      name: person_name,
    })),
  async add({ people }, target) {
    const added = await people.add(
      typeof target === "string"
        ? target
        : target.id
          ? { person_id: target.id }
          : { tmdb_id: target.tmdbId ?? "" },
    );
    return added?.person_name;
  },
  remove: ({ people }, id) => people.remove(id),
};
