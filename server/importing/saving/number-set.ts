/** A bit set of non-negative integers. A `Set` with millions of entries would take about 100 MB. */
export class NumberSet {
  readonly #words = new Map<number, number>();

  add(number: number): void {
    const word = Math.floor(number / 30);
    this.#words.set(word, (this.#words.get(word) ?? 0) | (1 << (number % 30)));
  }

  has(number: number): boolean {
    return ((this.#words.get(Math.floor(number / 30)) ?? 0) & (1 << (number % 30))) !== 0;
  }

  get isEmpty(): boolean {
    return this.#words.size === 0;
  }
}
