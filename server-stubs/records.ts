import type { AuthorizationRequest } from "../protocol/api/authorization.js";
import { type Change, changesBetween } from "../protocol/news/news.js";
import { type DateFields, dateFieldsOf } from "../protocol/releases/release-fields.js";
import type {
  CurrentUser,
  Day,
  ImportReport,
  Movie,
  MovieFields,
  NewsItem,
  Person,
  Release,
  ReleaseFields,
  ReminderFields,
  Role,
  Session,
  Stored,
} from "../protocol/types.js";
import { localToday } from "../protocol/util/days.js";
import type { WatchlistEntry } from "../protocol/watchlists/watchlist.js";
import type {
  OfferFields,
  OfferRecord,
  ServiceRecord,
  UserServiceRecord,
} from "./offer-records.js";
import { Table } from "./table.js";

export interface TmdbMovie extends MovieFields {
  tmdb_id: number;
  /** Releases that are stored along with the film when someone follows it. */
  releases?: Omit<ReleaseFields, "movie_id">[];
  offers?: OfferFields[];
}

export interface TmdbPerson {
  tmdb_id: number;
  name: string;
  image_url?: string | null;
}

export interface UserRecord
  extends Stored,
    Pick<CurrentUser, "login" | "public" | "feed_key" | "region"> {
  password: string;
  admin: boolean;
  language: string | null;
  time_zone: string | null;
  name: string | null;
  email: string | null;
  /** The email address that the user confirmed through a reminder. */
  confirmedEmail?: string;
  webhook_url: string | null;
  webhook_kind: CurrentUser["webhook_kind"];
}

export interface InterestRecord extends Stored {
  user_id: number;
  /** The id of the followed movie or person. */
  followed: number;
}

export interface NewsRecord extends Omit<NewsItem, "release"> {
  release: Omit<Release, "movie">;
  moment: string;
  except_region?: string | null;
  /**
   * Set when the item was caused by this person joining the film. Only the person's followers see
   * it.
   */
  person_id?: number;
}

interface Key {
  userId: number;
  /** The origin of the site that the key was issued to. Undefined for a user's own key. */
  site: string | undefined;
}

/** An authorization whose code has not been redeemed yet. */
interface Grant {
  userId: number;
  request: AuthorizationRequest;
  expiresAt: number;
}

/** A user's latest watchlist import. */
export interface Watchlist {
  report: ImportReport;
  /** The rows that still need a TMDB lookup. */
  pending: WatchlistEntry[];
  /**
   * The id of the newest interest when the import ran. An interest added later can resolve an
   * ambiguous row.
   */
  lastInterestId: number;
}

export const BLANK_MOVIE = {
  year: null,
  description: null,
  rating: null,
  image_url: null,
  imdb_id: null,
  tmdb_id: null,
  trailer_url: null,
  runtime: null,
  source: null,
};

/** Normalizes release fields supplied by a test, as the server does before storing them. */
export const storedDate = (given: Omit<ReleaseFields, "movie_id">): DateFields =>
  dateFieldsOf({
    ...given,
    format: given.format?.toLowerCase(),
    region: given.region?.toUpperCase(),
  });

/** The stubs' in-memory database. */
export class Records {
  readonly movies = new Table<Movie>();
  readonly people = new Table<Person>();
  readonly roles = new Table<Omit<Role, "person">>((role) => {
    this.stamp(role);
    this.recordRoleAdded(role);
  });
  readonly releases = new Table<Omit<Release, "movie">>((row) => this.stamp(row));
  readonly users = new Table<UserRecord>();
  readonly interests = new Table<InterestRecord>((row) => this.stamp(row));
  readonly personInterests = new Table<InterestRecord>((row) => this.stamp(row));
  readonly services = new Table<ServiceRecord>();
  readonly offers = new Table<OfferRecord>((row) => this.stamp(row));
  readonly userServices = new Table<UserServiceRecord>((row) => this.stamp(row));
  readonly news: NewsRecord[] = [];
  /** API keys, by their secret. */
  readonly keys = new Map<string, Key>();
  /** Pending authorizations, by their code. */
  readonly grants = new Map<string, Grant>();
  /**
   * The user that requests without a key belong to. This replaces the session cookie, because MSW's
   * cookie jar persists between tests.
   */
  sessionUserId: number | undefined;
  fixedToday: Day | undefined;
  /** The server's default region. */
  region: string | undefined;
  /**
   * Popularity by movie id. A movie without one counts as added by the operator, and ranks first.
   */
  readonly popularities = new Map<number, number>();
  /** The ids of the movies that are hidden from the public lists. */
  readonly unlistedIds = new Set<number>();
  /** The latest import of each user, by user id. */
  readonly watchlists = new Map<number, Watchlist>();
  tmdbMovies: TmdbMovie[] = [];
  readonly tmdbPeople: TmdbPerson[] = [];
  readonly personIdsByTmdbId = new Map<number, number>();
  imageCount = 0;
  hasMail = false;
  reminders: ReminderFields[] = [];
  hasLookups = false;
  isTmdbUnavailable = false;
  #secrets = 0;
  #sequenceNumber = 0;
  readonly #moments = new WeakMap<object, string>();

  get today(): Day {
    return this.fixedToday ?? localToday();
  }

  /**
   * Records the moment at which a row was created or got its date. A moment is the stubs' current
   * day plus a sequence number, because a test can make many changes within one clock tick.
   */
  stamp(row: object): void {
    this.#moments.set(row, `${this.today} ${`${++this.#sequenceNumber}`.padStart(9, "0")}`);
  }

  momentOf(row: object): string {
    return this.#moments.get(row) ?? "";
  }

  recordNews(before?: Omit<Release, "movie">, after?: Omit<Release, "movie">): void {
    if (after && before?.released_on !== after.released_on) this.stamp(after);
    for (const { release } of this.news) if (release.id === after?.id) release.url = after.url;
    this.#addNews(changesBetween(before, after, this.today));
  }

  recordRoleAdded({ movie_id, person_id }: Pick<Role, "movie_id" | "person_id">): void {
    if (!this.personInterests.rows.some(({ followed }) => followed === person_id)) return;
    const dates = this.releases.rows.filter((release) => release.movie_id === movie_id);
    this.#addNews(
      dates.flatMap((release) => changesBetween(undefined, release, this.today)),
      person_id,
    );
  }

  #addNews(changes: Change<Omit<Release, "movie">>[], person_id?: number): void {
    const change = {};
    this.stamp(change);
    for (const { kind, release, was_on, except_region } of changes) {
      const id = `${kind}-${this.news.length + 1}`;
      const created_at = new Date().toISOString();
      this.news.push({
        id,
        kind,
        created_at,
        release: { ...release },
        was_on,
        except_region,
        person_id,
        moment: this.momentOf(change),
      });
    }
  }

  /**
   * Returns a new secret. The sequence is the same in every run, so that snapshot tests are stable.
   */
  newSecret(): string {
    return `${++this.#secrets}`.padStart(48, "0");
  }

  get sessionUser(): UserRecord | undefined {
    return this.users.find(this.sessionUserId ?? 0);
  }

  newSession({ id, login }: UserRecord, site?: string): Session {
    const api_key = this.newSecret();
    this.keys.set(api_key, { userId: id, site });
    return { id, login, api_key };
  }

  revokeKeys(userId: number, exceptSecret?: string): void {
    for (const secrets of [this.keys, this.grants])
      for (const [secret, owner] of secrets)
        if (owner.userId === userId && secret !== exceptSecret) secrets.delete(secret);
  }

  userNamed(login: string): UserRecord | undefined {
    return this.users.rows.find((user) => user.login.toLowerCase() === login.toLowerCase());
  }

  addUser(login: string, password: string, isPublic = false): UserRecord {
    return this.users.add({
      login,
      password,
      public: isPublic,
      admin: false,
      region: null,
      language: null,
      time_zone: null,
      name: null,
      email: null,
      webhook_url: null,
      webhook_kind: null,
      feed_key: this.newSecret(),
    });
  }

  addMovie(fields: MovieFields & { source?: "tmdb" }): Movie {
    return this.movies.add({ ...BLANK_MOVIE, ...fields });
  }

  addRelease(fields: ReleaseFields): Omit<Release, "movie"> {
    const release = this.releases.add({ movie_id: fields.movie_id, ...storedDate(fields) });
    this.recordNews(undefined, release);
    return release;
  }

  servicesOf(userId: number): number[] {
    const own = this.userServices.rows.filter(({ user_id }) => user_id === userId);
    return own.map(({ service_id }) => service_id).sort((a, b) => a - b);
  }

  currentUser(user: UserRecord, isForSite = false): CurrentUser {
    const isConfirmed = user.email === user.confirmedEmail;
    return {
      id: user.id,
      login: user.login,
      public: user.public,
      feed_key: user.feed_key,
      region: user.region,
      language: user.language,
      time_zone: user.time_zone,
      services: this.servicesOf(user.id),
      has_lookups: this.hasLookups,
      is_importing: !!this.watchlists.get(user.id)?.pending.length,
      // Nothing is sent here that could fail.
      has_alerts: isConfirmed || !!user.webhook_url,
      has_email_alerts: isConfirmed,
      has_ended_alerts: false,
      ...(!isForSite && {
        name: user.name,
        email: user.email,
        email_confirmed: isConfirmed,
        webhook_url: user.webhook_url,
        webhook_kind: user.webhook_kind,
      }),
    };
  }

  /** Returns all releases with their movies, earliest first. */
  datedReleases(): Release[] {
    return this.releases.rows
      .flatMap((release) => {
        const movie = this.movies.find(release.movie_id);
        return movie ? [{ ...release, movie }] : [];
      })
      .sort((a, b) => a.released_on.localeCompare(b.released_on));
  }

  /**
   * Returns all movies with what title matching needs: their directors, and whether they have an
   * upcoming release.
   */
  candidates(): (Movie & { upcoming: boolean; directors: string[] })[] {
    const { today } = this;
    const upcoming = new Set(
      this.releases.rows
        .filter(({ released_on }) => released_on >= today)
        .map(({ movie_id }) => movie_id),
    );
    const directorsOf = ({ id }: Movie) =>
      this.roles.rows
        .filter((role) => role.movie_id === id && role.name === "director")
        .flatMap(({ person_id }) => this.people.find(person_id)?.name ?? []);
    return this.movies.rows.map((movie) => ({
      ...movie,
      upcoming: upcoming.has(movie.id),
      directors: directorsOf(movie),
    }));
  }
}
