import type { ColumnType, Generated } from "kysely";
import type { DateFields } from "../../../protocol/releases/release-fields.js";
import type { Day } from "../../../protocol/types.js";
import type { Row } from "./row.js";

/**
 * `titleKey` and `titleWords` of the title or name. Changing either function requires a migration.
 */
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
      /**
       * The fields as last received from TMDB, as JSON. A field that now differs was edited
       * locally.
       */
      synced_fields: string | null;
      synced_at: string | null;
      /**
       * TMDB's popularity score. Null for a record that the operator created, which ranks as
       * popular.
       */
      popularity: number | null;
      /** Day of the movie's latest release. Triggers maintain it so that search needs no join. */
      last_release_on: ColumnType<Day | null, never, never>;
      /**
       * Only `listed` movies appear on the public lists. A `followed` movie was added for a
       * follower, and a `hidden` one was removed from the lists.
       */
      listing: Generated<"listed" | "followed" | "hidden">;
      /** This column and the next two are derived by `matchColumns` and `descriptionWords`. */
      match_key: string | null;
      short_key: string | null;
      description_words: string | null;
      /**
       * 0 until a sync has stored the dates for every country, which schema version 1 did not do.
       */
      has_all_regions: Generated<0 | 1>;
      /** 1 if the sync put the movie on the public lists. The sync unlists only such movies. */
      is_listed_by_sync: Generated<0 | 1>;
      /**
       * The languages that were stored when translations were last fetched from TMDB. See
       * `storedLanguagesKey`.
       */
      translated_into: string | null;
      /**
       * Data that is still stored although TMDB's last response lacked it, as JSON. See `Absences`.
       */
      absences: string | null;
      /** 0 until the movie is fetched with its TV premieres, which schema version 2 omitted. */
      has_tv_dates: Generated<0 | 1>;
    };
  /**
   * TMDB's texts for a movie in one supported language. A null field falls back to the movie's own
   * value.
   */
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
      /** The name as last received from TMDB. If `name` differs, it was edited locally. */
      synced_name: string | null;
      /** When the person's upcoming films were last fetched. */
      work_synced_at: string | null;
      is_image_edited: Generated<0 | 1>;
      /** Like `movies.absences`, for the person's filmography. */
      absences: string | null;
      has_tv_dates: Generated<0 | 1>;
    };
  roles: Row & {
    movie_id: number;
    person_id: number;
    name: string;
    /**
     * `tmdb` if from the film's TMDB credits, `filmography` if from the person's, and null if
     * entered locally.
     */
    source: "tmdb" | "filmography" | null;
  };
  releases: Row &
    DateFields & {
      movie_id: number;
      /**
       * When the release was moved to its current day. Null if it has had that day since it was
       * created.
       */
      dated_at: string | null;
      /** The URL that an administrator replaced, which an import must not restore. */
      replaced_url: string | null;
      /** Number of times the release has changed, for calendar feeds. */
      revision: Generated<number>;
      /**
       * An `edited` release came from TMDB and was then changed locally, so the sync leaves it
       * alone.
       */
      source: "tmdb" | "edited" | null;
      /** 1 if an administrator added the release. A file never replaces its note or its link. */
      is_by_hand: Generated<0 | 1>;
      /**
       * A movie's releases in one format and region have the same number if one file listed them
       * together. Null if no file has listed a release that was added by hand, so none may move it.
       */
      file_group: Generated<number | null>;
    };
  /** Release dates as they were before an administrator deleted or changed them. */
  rejected_dates: Row & {
    movie_id: number;
    region: string | null;
    format: string;
    released_on: Day;
    note: string | null;
    /** The release that had this date. It may have been deleted since. */
    release_id: number | null;
    /**
     * 1 if an imported file made the latest change. The date is then blocked only for TMDB, not for
     * imports.
     */
    is_by_file: Generated<0 | 1>;
  };
  /** Roles as they were before an administrator deleted or changed the role or its person. */
  rejected_roles: Row & { movie_id: number; role: string; name: string; tmdb_id: number | null };
  /**
   * A movie field's value before an administrator or an import replaced it, or its value in a
   * duplicate that was merged into the movie.
   */
  former_values: Row & {
    movie_id: number;
    field: string;
    /** Digest of the value. Null if the value is unknown. */
    digest: string | null;
    reason: "edited" | "imported" | "merged";
  };
  /**
   * A movie's title, year and ids before an administrator changed them, or those of a duplicate
   * that was merged into it.
   */
  aliases: Row & {
    movie_id: number;
    title: string;
    search_key: string;
    year: number | null;
    imdb_id: string | null;
    tmdb_id: number | null;
    reason: "edited" | "merged";
    /** The id that a merged movie had, which its old addresses still contain. */
    former_id: number | null;
  };
  /**
   * A person's name before an administrator changed it, or the name and TMDB id of a duplicate that
   * was merged into the person.
   */
  person_aliases: Row & {
    person_id: number;
    name: string;
    search_key: string;
    tmdb_id: number | null;
  };
  /**
   * Movies that imports and the sync must not add again. A movie has one `deleted` row, and one row
   * for each of its aliases.
   */
  deleted_movies: Row & {
    /** The id that the movie had, which groups its rows. */
    former_id: number;
    title: string;
    search_key: string;
    match_key: string | null;
    year: number | null;
    imdb_id: string | null;
    tmdb_id: number | null;
    reason: "deleted" | "edited" | "merged";
  };
  /** An uploaded poster or portrait. */
  images: Row & {
    movie_id: number | null;
    person_id: number | null;
    extension: "jpg" | "png" | "webp";
    bytes: Buffer;
  };
  /** A file that an administrator is about to import. */
  uploads: Row & {
    user_id: number;
    name: string;
    bytes: Buffer;
    /** The result as JSON, once the file has been imported. `bytes` is then empty. */
    report: string | null;
  };
}
