// Models of someone who reads their news. They share nothing with the rule that writes it.
import { expect } from "vitest";
import { addDays } from "../../protocol/util/days.js";

/** A date, as a reader thinks of it. */
const keyOf = ({ movie_id, format, released_on }, day = released_on) =>
  `${movie_id} ${format} ${day}`;
const filmIn = (key) => Number.parseInt(key, 10);
const dayIn = (key) => key.slice(-10);
const seriesIn = (key) => key.slice(0, -10);
const keysOf = (list) => new Set(list.dates.map((date) => keyOf(date)));
const renamed = (key, gone, kept) => (filmIn(key) === gone ? key.replace(/\d+/, kept) : key);

/** What an item says of each day: that the film comes out on it, or does not. */
const claimsOf = ({ kind, release, was_on }) => [
  ...(was_on ? [{ ...release, released_on: was_on, holds: false }] : []),
  ...(kind === "withdrawn" ? [] : [{ ...release, holds: true }]),
];

const overlap = (a, b) =>
  keyOf(a) === keyOf(b) && (!a.region || !b.region || a.region === b.region);
const isTrue = (claim, list) => list.dates.some((date) => overlap(date, claim)) === claim.holds;

/** Has a webhook or an address. A `list` is `{ films, dates, region, today, weekAgo }`, as it really is. */
export class MessageReader {
  /** By date: "coming", "out", or "unsure" where they may or may not have it in mind. */
  beliefs = new Map();
  /** By date, the last message about it. */
  told = new Map();

  #see(key, list) {
    this.beliefs.set(key, dayIn(key) > list.today ? "coming" : "out");
  }

  /** They see what their own change adds to their list. */
  look(before, after) {
    const [old, fresh] = [keysOf(before), keysOf(after)];
    for (const key of this.beliefs.keys()) {
      const isNewFilm = after.films.has(filmIn(key)) && !before.films.has(filmIn(key));
      if (isNewFilm) this.#forget(key);
      else if (before.region !== after.region && !(old.has(key) && fresh.has(key)))
        this.#doubt(key);
    }
    const added = after.dates.filter(({ id }) => !before.dates.some((date) => date.id === id));
    for (const key of added.map((date) => keyOf(date))) {
      if (old.has(key)) this.#doubt(key);
      else this.#see(key, after);
    }
  }

  #forget(key) {
    this.beliefs.delete(key);
    this.told.delete(key);
  }

  #doubt(key) {
    this.beliefs.set(key, "unsure");
    this.told.delete(key);
  }

  /** A film that leaves the list goes silently, and may be remembered if it comes back. */
  keepTo(list) {
    for (const key of this.beliefs.keys()) if (!list.films.has(filmIn(key))) this.#doubt(key);
  }

  merge(gone, kept) {
    for (const [key, belief] of [...this.beliefs].filter(([key]) => filmIn(key) === gone)) {
      const [name, told] = [renamed(key, gone, kept), this.told.get(key)];
      this.#forget(key);
      if (this.beliefs.get(name) === "out") continue;
      if (belief !== "unsure" || !this.beliefs.has(name)) this.beliefs.set(name, belief);
      if (told) this.told.set(name, told);
    }
  }

  read(items, list) {
    for (const item of items) {
      const { kind, release } = item;
      const about = `${kind} ${keyOf(release)} ${release.region}, was ${item.was_on}`;
      expect(list.films, about).toContain(release.movie_id);
      if (kind === "out") expect(release.released_on <= list.today, `early: ${about}`).toBe(true);
      if (kind === "announced")
        expect(release.released_on > list.today, `late: ${about}`).toBe(true);
      for (const claim of claimsOf(item)) {
        const key = keyOf(claim);
        expect(isTrue(claim, list), `false: ${about}`).toBe(true);
        const news = claim.holds ? (kind === "out" ? "out" : "coming") : "gone";
        const word = `${news} ${list.region ?? claim.region}`;
        // A move may end on a day that another release has.
        if (kind !== "moved") expect(this.told.get(key), `twice: ${about}`).not.toBe(word);
        this.told.set(key, word);
        if (claim.holds) this.#see(key, list);
        // With no region, the same day may stand in another country.
        else if (!keysOf(list).has(key)) this.beliefs.delete(key);
      }
    }
  }

  /** For a moment at which no message is held back. */
  expectToKnow(list) {
    const real = keysOf(list);
    const listed = () => [...this.beliefs].filter(([key]) => list.films.has(filmIn(key)));
    const gone = listed().filter(([key]) => !real.has(key));
    for (const key of real) {
      const belief = this.beliefs.get(key);
      const isCorrected = gone.some(
        ([old, was]) => was !== "coming" && seriesIn(old) === seriesIn(key),
      );
      // A run's later days are no news, but this model does not know the notes that define a run.
      const mayContinueRun = real.has(key.replace(dayIn(key), addDays(dayIn(key), -1)));
      if (belief === "unsure") this.#see(key, list);
      else if (mayContinueRun) this.#doubt(key);
      else if (dayIn(key) > list.today) expect(belief, `never told of ${key}`).toBe("coming");
      else if (belief || (dayIn(key) >= list.weekAgo && !isCorrected))
        expect(belief, `never told that ${key} is out`).toBe("out");
      // That a past date was another past date is no news.
      else this.#doubt(key);
    }
    for (const [key, belief] of gone) {
      expect(belief, `still waits for ${key}`).not.toBe("coming");
      this.#doubt(key);
      if (dayIn(key) > list.today) this.#forget(key);
    }
  }
}

/** Takes each item of a news feed once, by its id, and shows them by their time. */
export class FeedReader {
  seen = new Set();
  claims = [];

  /** `items` are newest first. */
  read(items) {
    for (const item of items.toReversed().filter(({ id }) => !this.seen.has(id))) {
      this.seen.add(item.id);
      this.claims.push(
        ...claimsOf(item).map((claim) => ({
          ...claim,
          item: item.id,
          time: Date.parse(item.created_at),
        })),
      );
    }
    this.claims.sort((a, b) => a.time - b.time);
  }

  look(before, after) {
    if (before.region === after.region) return;
    // The other region's items no longer count. Those that both have are read again with the new ones.
    this.claims = [];
    this.seen.clear();
  }

  keepTo(list) {
    this.claims = this.claims.filter(({ movie_id }) => list.films.has(movie_id));
  }

  merge(gone, kept) {
    for (const claim of this.claims) if (claim.movie_id === gone) claim.movie_id = kept;
  }

  expectNoFalseWord(list) {
    const isSame = (a, b) => (list.region ? keyOf(a) === keyOf(b) : overlap(a, b));
    const last = this.claims.filter(
      (claim, at) =>
        claim.released_on > list.today &&
        !this.claims.slice(at + 1).some((next) => isSame(claim, next)),
    );
    const wrong = last.filter((claim) => !isTrue(claim, list));
    expect(wrong.map((claim) => `${claim.item}: ${keyOf(claim)} ${claim.holds}`)).toEqual([]);
  }
}
