import { isRegion, regionProblem } from "../protocol/language/regions.js";
import { OFFER_KINDS } from "../protocol/services/providers.js";
import type * as Wire from "../protocol/types.js";
import type { OfferFields, ServiceFields } from "./offer-records.js";
import { addOffer, addService } from "./offers.js";
import { Records, type TmdbMovie, type TmdbPerson, type UserRecord } from "./records.js";
import { confirmReminders } from "./routes/reminders.js";

export interface LoggedRequest {
  /** The HTTP method as sent. The SDK sends a removal as a POST. */
  method: string;
  /** The URL without the `site` prefix, including the query string. */
  path: string;
  headers: Record<string, string>;
  body: string;
}

/** A failure to simulate. With only a `delay`, the request is slow but succeeds. */
export interface Fault {
  /**
   * The HTTP status to respond with. A 422 has the same shape as the server's. For a request that
   * adds an interest, it is the response for an unknown film, which contains the unchanged list.
   */
  status?: number;
  /** How long to wait before responding, in milliseconds. */
  delay?: number;
  /** Fails the request with a network error, before it has any effect. */
  drop?: boolean;
  headers?: Record<string, string>;
  /**
   * Which requests fail: a substring or pattern, matched against a line such as "POST
   * /user/interests.json".
   * @default all
   */
  on?: string | RegExp;
  /** How many requests fail. The SDK tries a read three times before it gives up. @default 1 */
  times?: number;
}

/** Lets a test seed the stubs' data, simulate failures and inspect requests. */
export interface StubState {
  /**
   * Adds a movie. `popularity` ranks it in searches and in `pick=popular`, where a movie without
   * one comes first.
   */
  addMovie(fields: Wire.MovieFields & { source?: "tmdb"; popularity?: number }): Wire.Movie;
  addRelease(fields: Wire.ReleaseFields): Wire.Release;
  addPerson(fields: Wire.PersonFields): Wire.Person;
  addRole(fields: Wire.RoleFields & { movie_id: number }): Wire.Role;
  /**
   * Adds a streaming service that users can choose. If one with that name exists, returns it
   * instead.
   */
  addService?(fields: ServiceFields): Wire.Provider;
  /** Makes a film available on a service, to stream, rent or buy. */
  addOffer?(fields: OfferFields & { movie_id: number }): void;
  /** Adds a film to the simulated TMDB. It enters the catalogue when someone follows it. */
  addTmdbMovie(fields: TmdbMovie): void;
  /** Adds a person to the simulated TMDB. They enter the catalogue when someone follows them. */
  addTmdbPerson(fields: TmdbPerson): void;
  /**
   * Simulates a TMDB outage, during which following something that needs a lookup fails with 503.
   */
  setTmdbAway(isAway: boolean): void;
  /**
   * Sets the server's default region. Lists show its releases unless another region is requested.
   */
  setRegion(region: string): void;
  /** Adds a user, and returns them with an API key. The password defaults to "password". */
  addUser(fields: {
    login: string;
    password?: string;
    public?: boolean;
    admin?: boolean;
    region?: string;
  }): Wire.CurrentUser & Wire.Session;
  /** Makes a user follow a movie. */
  addInterest(login: string, movieId: number): void;
  /** Logs a user in, so that requests without an API key are treated as theirs. */
  logIn(login: string): void;
  /** Ends the session that `logIn` started. Given a login, also revokes that user's API keys. */
  logOut(login?: string): void;
  /** Sets whether the server can send mail, which reminders require. It is off at first. */
  setMail?(hasMail: boolean): void;
  /** The reminders that have not been confirmed yet, oldest first. */
  readonly reminders?: Wire.ReminderFields[];
  /**
   * Confirms the reminders for an email address, as pressing Confirm in the mail would. Returns the
   * login of the address's account.
   */
  confirmReminders?(email: string): string;
  /** Fixes the day that the stubs treat as today. */
  setToday(day: Wire.Day): void;
  /** Makes the next matching request fail or respond slowly. */
  failNext(fault: Fault): void;
  /** Removes the faults from `failNext` that have not been used up. */
  clearFaults(): void;
  /** The requests that the stubs have received, oldest first. */
  readonly requests: LoggedRequest[];
  /** Clears all records, sessions, faults and logged requests, and the date from `setToday`. Where there is a page, it also logs the visitor out. */
  reset(): void;
}

/** All the state that the handlers use. `reset` replaces the whole object. */
export interface World {
  records: Records;
  faults: Fault[];
  requests: LoggedRequest[];
}

function fail(message: string): never {
  throw new Error(`movielist/stubs: ${message}`);
}

function checkDay(day: string): Wire.Day {
  const isDay = /^\d{4}-\d\d-\d\d$/.test(day) && new Date(day).toJSON()?.startsWith(day);
  return isDay ? day : fail(`"${day}" is not a day, YYYY-MM-DD`);
}

const checkRegion = (code: string): string =>
  isRegion(code) ? code : fail(`region ${regionProblem(code)}`);

function checkOffer({ service, kind, region }: OfferFields): void {
  if (!service?.trim()) fail("a service needs a name");
  if (kind && !OFFER_KINDS.includes(kind)) fail(`"${kind}" is not stream, rent or buy`);
  if (region) checkRegion(region);
}

export function createState(onReset: () => void): { state: Required<StubState>; world(): World } {
  const emptyWorld = (): World => ({ records: new Records(), faults: [], requests: [] });
  let world = emptyWorld();
  const movie = (id: number) => world.records.movies.find(id) ?? fail(`there is no movie ${id}`);
  const user = (login: string): UserRecord =>
    world.records.userNamed(login) ?? fail(`there is no user "${login}"`);

  const state: Required<StubState> = {
    addMovie({ popularity, ...fields }) {
      if (!fields.title?.trim()) fail("a movie needs a title");
      const added = world.records.addMovie(fields);
      if (popularity !== undefined) world.records.popularities.set(added.id, popularity);
      return added;
    },
    addRelease: (fields) => ({
      movie: movie(fields.movie_id),
      ...world.records.addRelease({ ...fields, released_on: checkDay(fields.released_on) }),
    }),
    addService(fields) {
      checkOffer({ service: fields.name, region: fields.region });
      return addService(world.records, fields);
    },
    addOffer(fields) {
      checkOffer(fields);
      addOffer(world.records, movie(fields.movie_id).id, fields);
    },
    addTmdbMovie(fields) {
      if (!fields.title?.trim() || !fields.tmdb_id)
        fail("a film of TMDB's needs a title and a tmdb_id");
      for (const { released_on } of fields.releases ?? []) checkDay(released_on);
      fields.offers?.forEach(checkOffer);
      world.records.tmdbMovies.push(fields);
      world.records.hasLookups = true;
    },
    addTmdbPerson(fields) {
      if (!fields.name?.trim() || !fields.tmdb_id)
        fail("a person of TMDB's needs a name and a tmdb_id");
      world.records.tmdbPeople.push(fields);
      world.records.hasLookups = true;
    },
    setTmdbAway(isAway) {
      world.records.isTmdbUnavailable = isAway;
      world.records.hasLookups = true;
    },
    setRegion(region) {
      world.records.region = checkRegion(region);
    },
    addPerson: (fields) =>
      world.records.people.add({ biography: null, image_url: null, ...fields }),
    addRole: ({ movie_id, person_id, name }) => ({
      person: world.records.people.find(person_id) ?? fail(`there is no person ${person_id}`),
      ...world.records.roles.add({ movie_id: movie(movie_id).id, person_id, name }),
    }),
    addUser({ login, password = "password", public: isPublic = false, admin = false, region }) {
      if (world.records.userNamed(login)) fail(`there is a user "${login}" already`);
      const added = world.records.addUser(login, password, isPublic);
      added.admin = admin;
      if (region) added.region = checkRegion(region);
      return { ...world.records.currentUser(added), ...world.records.newSession(added) };
    },
    addInterest(login, movieId) {
      const { interests } = world.records;
      const { id: user_id } = user(login);
      const isNew = !interests.rows.some(
        (row) => row.user_id === user_id && row.followed === movieId,
      );
      if (isNew) interests.add({ user_id, followed: movie(movieId).id });
    },
    logIn(login) {
      world.records.sessionUserId = user(login).id;
    },
    logOut(login) {
      if (login) world.records.revokeKeys(user(login).id);
      world.records.sessionUserId = undefined;
    },
    setMail(hasMail) {
      world.records.hasMail = hasMail;
    },
    get reminders() {
      return world.records.reminders;
    },
    confirmReminders: (email) =>
      confirmReminders(world.records, email.toLowerCase()) ??
      fail(`no reminder waits for "${email}"`),
    setToday(day) {
      world.records.fixedToday = checkDay(day);
    },
    failNext(fault) {
      if (!fault.status && !fault.delay && !fault.drop)
        fail("a fault needs a status, a delay or drop");
      world.faults.push({ ...fault });
    },
    clearFaults() {
      world.faults = [];
    },
    get requests() {
      return world.requests;
    },
    reset() {
      world = emptyWorld();
      onReset();
    },
  };
  return { state, world: () => world };
}
