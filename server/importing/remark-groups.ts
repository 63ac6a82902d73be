import { count } from "../language/plural.js";
import type { Remark } from "./rows/catalogue-file.js";

const MAX_SHOWN_PER_TOPIC = 3;

/**
 * Forwards the first few remarks of each topic, and summarizes the rest in one remark at the end.
 */
export class RemarkGroups {
  readonly #groups = new Map<string, { size: number; firstHeld?: Remark }>();

  constructor(readonly onRemark: (remark: Remark) => void) {}

  add(remark: Remark): void {
    const { kind, topic } = remark;
    if (!topic) return void this.onRemark(remark);
    const key = `${kind} ${topic}`;
    const group = this.#groups.get(key) ?? { size: 0 };
    this.#groups.set(key, group);
    if (++group.size <= MAX_SHOWN_PER_TOPIC) this.onRemark(remark);
    else group.firstHeld ??= remark;
  }

  end(): void {
    for (const { size, firstHeld } of this.#groups.values()) {
      if (!firstHeld) continue;
      const rows = size - MAX_SHOWN_PER_TOPIC;
      const text = `From here on, there are ${count(rows, "more row")} ${firstHeld.topic}`;
      this.onRemark(rows > 1 ? { ...firstHeld, text, rows } : firstHeld);
    }
  }
}
