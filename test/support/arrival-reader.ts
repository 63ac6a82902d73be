// A model of someone who waits for films to reach their services. It compares no times, as the server does.
import { expect } from "vitest";

/**
 * A `list` has their `region`, all `offers`, and `reasonsFor(offer)`, which names each pair of a
 * follow and a tick that makes them want it.
 */
export class ArrivalReader {
  seen = new Set();
  /** By offer, why they wanted it when it arrived. */
  awaited = new Map();
  /** After a merge, they may or may not be told of these. */
  unsure = new Set();
  told = new Set();
  offers = [];

  /** After each change. */
  keepTo({ region, offers, reasonsFor }) {
    if (region !== this.region) this.awaited.clear();
    this.region = region;
    this.offers = offers;
    for (const offer of offers.filter(({ id }) => !this.seen.has(id))) {
      this.seen.add(offer.id);
      if (offer.arrived_at) this.awaited.set(offer.id, reasonsFor(offer));
    }
  }

  merge(gone, kept) {
    for (const { id, movie_id, arrived_at } of this.offers)
      if (arrived_at && [gone, kept].includes(movie_id)) this.unsure.add(id);
  }

  #due({ offers, reasonsFor }) {
    const isDue = (offer) =>
      reasonsFor(offer).some((reason) => this.awaited.get(offer.id)?.includes(reason));
    return offers.filter((offer) => !offer.gone_at && !this.unsure.has(offer.id) && isDue(offer));
  }

  #check({ kind, offer_id, movie_id, service }, list) {
    const offer = list.offers.find(({ id }) => id === offer_id);
    const about = `${movie_id} on ${service}`;
    expect(offer, `false: ${about}`).toMatchObject({ movie_id, service, gone_at: null });
    expect(kind).toBe("arrived");
    expect(list.reasonsFor(offer), `unwanted: ${about}`).not.toEqual([]);
    if (!this.unsure.has(offer.id)) expect(this.#due(list), `no news: ${about}`).toContain(offer);
    return offer.id;
  }

  read(items, list) {
    for (const id of items.map((item) => this.#check(item, list))) {
      expect(this.told, "told twice").not.toContain(id);
      this.told.add(id);
    }
  }

  /** For a moment at which no message is held back. */
  expectToKnow(list) {
    const untold = this.#due(list).filter(({ id }) => !this.told.has(id));
    expect(untold, "never told").toEqual([]);
  }

  expectFeed(items, list) {
    const ids = items.map((item) => this.#check(item, list));
    expect(ids).toEqual([...new Set(ids)]);
    expect(ids).toEqual(expect.arrayContaining(this.#due(list).map(({ id }) => id)));
  }
}
