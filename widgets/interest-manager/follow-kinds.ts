import type { Interest, PersonInterest } from "../../protocol/types.js";
import type { MovieTarget, PersonTarget } from "../../sdk/index.js";
import type { Followed } from "../account/followed.js";
import type { AccountState } from "../account/state.js";
import type { Account } from "../account/store.js";
import type { Resource, Suggestion } from "./suggestions.js";

/** What differs between following movies and following people. */
export interface FollowKind<T, Target> {
  resource: Resource;
  texts: {
    field: "movieField" | "personField";
    add: "add" | "follow";
    remove: "remove" | "unfollow";
    noMatch: "noMovie" | "noPerson";
    ambiguous: "severalMovies" | "severalPeople";
  };
  listOf(account: Account): Followed<T, Target>;
  itemsOf(state: AccountState): T[];
  targetOf(suggestion: Suggestion): Target;
  describe(interest: T): Suggestion;
}

export const MOVIES: FollowKind<Interest, MovieTarget> = {
  resource: "movie",
  texts: {
    field: "movieField",
    add: "add",
    remove: "remove",
    noMatch: "noMovie",
    ambiguous: "severalMovies",
  },
  listOf: (account) => account.movies,
  itemsOf: (state) => state.interests,
  targetOf: ({ id, tmdbId }) => (id ? { movie_id: id } : { tmdb_id: tmdbId ?? "" }),
  describe: ({ movie_id, movie_title, movie_year }) => ({
    id: movie_id,
    name: movie_title,
    year: movie_year,
  }),
};

export const PEOPLE: FollowKind<PersonInterest, PersonTarget> = {
  resource: "person",
  texts: {
    field: "personField",
    add: "follow",
    remove: "unfollow",
    noMatch: "noPerson",
    ambiguous: "severalPeople",
  },
  listOf: (account) => account.people,
  itemsOf: (state) => state.personInterests,
  targetOf: ({ id, tmdbId }) => (id ? { person_id: id } : { tmdb_id: tmdbId ?? "" }),
  describe: ({ person_id, person_name }) => ({ id: person_id, name: person_name }),
};
