import { isRegion, regionFault } from "../protocol/language/regions.js";
import { OFFER_KINDS } from "../protocol/services/providers.js";
import type * as Wire from "../protocol/types.js";
import type { OfferFields, ServiceFields } from "./offer-records.js";
import { addOffer, addService } from "./offers.js";
import { Records, type TmdbMovie, type TmdbPerson, type UserRecord } from "./records.js";
import { confirmReminders } from "./routes/reminders.js";

export interface LoggedRequest {
  /** As sent: a removal is a POST. */
  method: string;
  /** From the site on, with its query. */
  path: string;
  headers: Record<string, string>;
  body: string;
}

/** With a `delay` alone, the call is slow and then succeeds. */
export interface Fault {
  /** A 422 is shaped as the server's. On an add it is as for an unknown film, with the unchanged list. */
  status?: number;
  /** Milliseconds. */
  delay?: number;
  /** The connection is lost before the call has any effect. */
  drop?: boolean;
  headers?: Record<string, string>;
  /** Which calls it is for, matched against such as "POST /user/interests.json". @default all */
  on?: string | RegExp;
  /** How many calls. The SDK sends a read three times before it gives up. @default 1 */
  times?: number;
}

/** A test's handle on the stubs. */
export interface StubState {
  addMovie(fields: Wire.MovieFields & { source?: "tmdb"; popularity?: number }): Wire.Movie;
  addRelease(fields: Wire.ReleaseFields): Wire.Release;
  addPerson(fields: Wire.PersonFields): Wire.Person;
  addRole(fields: Wire.RoleFields & { movie_id: number }): Wire.Role;
  /** A service to choose from. Given a name that it has already, it gives that one. */
  addService?(fields: ServiceFields): Wire.Provider;
  /** From now on, the film is on offer there. */
  addOffer?(fields: OfferFields & { movie_id: number }): void;
  /** A film that only TMDB knows, until someone follows it. */
  addTmdbMovie(fields: TmdbMovie): void;
  addTmdbPerson(fields: TmdbPerson): void;
  /** While it is away, an add that only TMDB could settle gets 503. */
  setTmdbAway(isAway: boolean): void;
  /** The server's first region, whose releases a list has unless it is asked for another. */
  setRegion(region: string): void;
  /** The password is "password" unless given. */
  addUser(fields: {
    login: string;
    password?: string;
    public?: boolean;
    admin?: boolean;
    region?: string;
  }): Wire.CurrentUser & Wire.Session;
  addInterest(login: string, movieId: number): void;
  /** From now on, a request with no key is this user's. */
  logIn(login: string): void;
  /** Ends that session. Given a login, it also revokes that user's keys. */
  logOut(login?: string): void;
  /** Whether the server sends mail, and so takes reminders. It starts with none. */
  setMail?(hasMail: boolean): void;
  /** Those that wait for Confirm, oldest first. */
  readonly reminders?: Wire.ReminderFields[];
  /** Presses Confirm in the mail to this address, and gives the login of its account. */
  confirmReminders?(email: string): string;
  setToday(day: Wire.Day): void;
  failNext(fault: Fault): void;
  /** Drops the faults that no call has met yet. */
  clearFaults(): void;
  /** Oldest first. */
  readonly requests: LoggedRequest[];
  /** Forgets every record, session, fault, request and fixed date. */
  reset(): void;
}

/** What the handlers read. It is replaced as a whole on a reset. */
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
  isRegion(code) ? code : fail(`region ${regionFault(code)}`);

function checkOffer({ service, kind, region }: OfferFields): void {
  if (!service?.trim()) fail("a service needs a name");
  if (kind && !OFFER_KINDS.includes(kind)) fail(`"${kind}" is not stream, rent or buy`);
  if (region) checkRegion(region);
}

export function createState(): { state: Required<StubState>; world(): World } {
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
      world.records.isTmdbAway = isAway;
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
    },
  };
  return { state, world: () => world };
}
