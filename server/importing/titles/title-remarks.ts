// What an import's report says about titles: the wording that it removed, and wording that it kept but
// that the operator may want to remove.
import { count } from "../../language/plural.js";
import type { ChoiceNames } from "../dates/choices.js";
import type { Remark } from "../rows/catalogue-file.js";
import type { CatalogueRow } from "../rows/catalogue-row.js";
import { meaningOf, partsOf } from "../rows/wording.js";
import type { Reading } from "./programme-titles.js";

/** Bounds the memory that a file with millions of different titles takes. */
const MAX_TRACKED = 2000;
const MAX_SUGGESTIONS = 5;
/** Any large catalogue has series, which are not worth a suggestion. */
const MIN_SHARE = 0.02;

interface Repeated {
  line: number;
  titles: number;
  texts: Set<string>;
  /** Completes "3 new titles". */
  description: string;
}

export class TitleRemarks {
  readonly #reported = new Set<string>();
  readonly #repeated = new Map<string, Repeated>();

  constructor(readonly onRemark: (remark: Remark) => void) {}

  /** Reports each removed wording once, rather than for every row that has it. */
  addReading({ row, removed }: Reading): void {
    const notes = removed.flatMap((part) => meaningOf(part).note || []);
    const texts = notes.filter((text) => !this.#reported.has(text));
    if (texts.length === 0) return;
    if (this.#reported.size >= MAX_TRACKED) this.#reported.clear();
    for (const text of texts) this.#reported.add(text);
    const wording = texts.map((text) => `"${text}"`).join(" and ");
    this.onRemark({
      line: row.line,
      kind: "guess",
      text: `"${row.written}" was read as "${row.movie.title}", with ${wording} as a note, here and in any later row`,
      topic: "with other wording around the title",
    });
  }

  /** Warns that an earlier import stored a title with the wording that the operator now removes. */
  addStoredWhole({ line, movie }: CatalogueRow): void {
    const text = `"${movie.title}" is in the catalogue under that whole title, and stays there with its dates; merge or delete it on its edit page`;
    this.onRemark({
      line,
      kind: "notice",
      text,
      topic: "whose whole title stays in the catalogue",
    });
  }

  addNewMovie({ movie, line, dates }: CatalogueRow): void {
    for (const { side, kind, text, rest } of dates.length > 0 ? partsOf(movie.title) : []) {
      // Brackets are counted together, since a score or a name differs in every row.
      const description = `${side} with ${kind === "bracket" ? "a bracket" : `"${text}"`}`;
      const repeated = this.#repeated.get(description) ?? {
        line,
        titles: 0,
        texts: new Set(),
        description,
      };
      repeated.titles++;
      // With its brackets, "(4)" can't be taken from "Toy Story 4".
      const written = kind === "bracket" ? movie.title.replace(rest, "").trim() : text;
      if (repeated.texts.size < MAX_SUGGESTIONS) repeated.texts.add(written);
      if (this.#repeated.size < MAX_TRACKED) this.#repeated.set(description, repeated);
    }
  }

  /** Suggests removing the parts that most new titles share. A series' name repeats too, so it only suggests. */
  suggest(names: ChoiceNames, moviesAdded: number): void {
    const repeated = [...this.#repeated.values()].filter(
      ({ titles }) => titles > Math.max(1, moviesAdded * MIN_SHARE),
    );
    for (const { line, titles, texts, description } of repeated
      .sort((a, b) => b.titles - a.titles)
      .slice(0, MAX_SUGGESTIONS)) {
      const strip = [...texts];
      const remedy = `${names.strip} ${strip.map((text) => `"${text}"`).join(` and ${names.strip} `)}`;
      const text = `${count(titles, "new title")} ${description}, and are kept whole; if that is no part of them, ${remedy} makes it a note`;
      this.onRemark({ line, kind: "notice", text, strip });
    }
  }
}
