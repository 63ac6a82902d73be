import type { ColumnType, Generated } from "kysely";
import type { DateFields } from "../../../protocol/releases/release-fields.js";
import type { Day } from "../../../protocol/types.js";
import type { Row } from "./row.js";

/** `titleKey` and `titleWords` of the title or name. Changing either takes a migration. */
export interface SearchColumns {
  search_key: string;
  search_words: string;
}

export interface CatalogueTables {
  movies: Row &
    SearchColumns & {
      title: string;
      year: number | null;
      description: string | null;
      rating: string | null;
      image_url: string | null;
      imdb_id: string | null;
      tmdb_id: number | null;
      trailer_url: string | null;
      runtime: number | null;
      /** JSON of the fields as TMDB last gave them. One that differs now was edited here. */
      synced_fields: string | null;
      synced_at: string | null;
      /** TMDB's measure. Null for a record of the operator's own, which counts as popular. */
      popularity: number | null;
      /** The day of its latest release, which triggers keep, so that search needs no join. */
      last_release_on: ColumnType<Day | null, never, never>;
      /** Only a `listed` movie is on the public lists. A `followed` one came in for a follower, and a `hidden` one was taken off. */
      listing: Generated<"listed" | "followed" | "hidden">;
      /** See `matchColumns` and `descriptionWords`. */
      match_key: string | null;
      short_key: string | null;
      description_words: string | null;
      /** Unset until a sync has stored every country's dates, which schema version 1 did not. */
      has_all_regions: Generated<0 | 1>;
      /** The sync takes off the public lists only what it put there itself. */
      is_listed_by_sync: Generated<0 | 1>;
      /** The languages that were kept when TMDB last gave its translations. See `keptLanguages`. */
      translated_into: string | null;
      /** JSON of what TMDB's last answer lacked and is still kept. See `Absences`. */
      absences: string | null;
      /** Unset until it is fetched with its TV premieres, which schema version 2 left out. */
      has_tv_dates: Generated<0 | 1>;
    };
  /** TMDB's texts in one catalogue's language. Null where the movie's own serves. */
  translations: Row & {
    movie_id: number;
    language: string;
    title: string | null;
    description: string | null;
    trailer_url: string | null;
  };
  /** A movie's original, alternative and translated titles. */
  other_titles: Row & SearchColumns & { movie_id: number; title: string };
  people: Row &
    SearchColumns & {
      name: string;
      biography: string | null;
      image_url: string | null;
      tmdb_id: number | null;
      popularity: number | null;
      /** The name as TMDB last gave it. One that differs now was edited here. */
      synced_name: string | null;
      /** When their coming work was last fetched. */
      work_synced_at: string | null;
      is_image_edited: Generated<0 | 1>;
      /** As a movie's, for their work. */
      absences: string | null;
      has_tv_dates: Generated<0 | 1>;
    };
  roles: Row & {
    movie_id: number;
    person_id: number;
    name: string;
    /** From TMDB's credits of the film, from those of the person, or entered here. */
    source: "tmdb" | "filmography" | null;
  };
  releases: Row &
    DateFields & {
      movie_id: number;
      /** When it got its present day, if that was not when it was made. */
      dated_at: string | null;
      /** The link that an administrator replaced, which a file may not bring back. */
      replaced_url: string | null;
      /** Counts the changes, for calendars. */
      revision: Generated<number>;
      /** An `edited` release came from TMDB and was then changed here, so a sync leaves it alone. */
      source: "tmdb" | "edited" | null;
    };
  /** Dates as they were before an administrator deleted or changed them. */
  rejected_dates: Row & {
    movie_id: number;
    region: string | null;
    format: string;
    released_on: Day;
    note: string | null;
    /** The release that had the date. It may be gone. */
    release_id: number | null;
    /** A file has had the last word, so the date is barred to TMDB alone. */
    is_by_file: Generated<0 | 1>;
  };
  /** Roles as they were before an administrator deleted or changed them, or their person. */
  rejected_roles: Row & { movie_id: number; role: string; name: string; tmdb_id: number | null };
  /** What a movie's field held before an administrator or a file replaced it, or held in a merged twin. */
  former_values: Row & {
    movie_id: number;
    field: string;
    /** Null where the value is not known. */
    digest: string | null;
    reason: "edited" | "imported" | "merged";
  };
  /** What a movie was known by before an administrator changed it, or what its merged twin was. */
  aliases: Row & {
    movie_id: number;
    title: string;
    search_key: string;
    year: number | null;
    imdb_id: string | null;
    tmdb_id: number | null;
    reason: "edited" | "merged";
  };
  /** An uploaded poster or portrait. */
  images: Row & {
    movie_id: number | null;
    person_id: number | null;
    extension: "jpg" | "png" | "webp";
    bytes: Buffer;
  };
  /** A file that an administrator is about to import. */
  uploads: Row & { user_id: number; name: string; bytes: Buffer };
}
