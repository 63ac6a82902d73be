import { cellText } from "../../../protocol/tables/cells.js";
import {
  type Columns,
  exactHeader,
  Layout,
  listHeaders,
  type Row,
} from "../../../protocol/tables/columns.js";
import { cellTitle, isMovieType } from "../../../protocol/tables/film-cells.js";
import { FileError, ValidationError } from "../../errors/errors.js";
import { LIMITS } from "../../limits/limits.js";
import { type ChoiceNames, type DateChoices, FLAGS } from "../dates/choices.js";
import { DATE_COLUMNS } from "../dates/date-cells.js";
import { headersOfDates } from "../dates/date-column.js";
import { type DateSurvey, surveyDates } from "../dates/date-survey.js";
import type { Bytes } from "../files/decode.js";
import { NoTitleError, readRows } from "../files/table.js";
import {
  type CatalogueRow,
  type Cells,
  COLUMNS,
  isScore,
  type RowRules,
  toCatalogueRow,
} from "./catalogue-row.js";

export type Field = Exclude<keyof typeof COLUMNS, "event">;
export const isField = (name: string): name is Field =>
  name !== "event" && Object.hasOwn(COLUMNS, name);
export const FIELDS = Object.keys(COLUMNS).filter(isField);

export interface ReadOptions extends DateChoices {
  /** Region for dates that don't specify one. */
  region?: string | undefined;
  /** Overrides the header that a field is read from. "" disables the field. */
  columns?: Partial<Record<Field, string>>;
  /**
   * Option names to use in the report.
   * @default the command-line flags
   */
  names?: ChoiceNames;
}

export interface Remark {
  line: number;
  /**
   * `problem` marks an invalid row, and `left out` a skipped row, such as one that is not a film.
   * With any other kind, the row is imported.
   */
  kind: "problem" | "left out" | "guess" | "move" | "withdrawal" | "notice";
  text: string;
  /**
   * Groups similar remarks: the first few are shown, followed by a count of the rest. The topic
   * completes the phrase "12 more rows", as in "whose date is not a whole date".
   */
  topic?: string;
  /** Number of rows that this remark summarizes, if more than one. */
  rows?: number;
  /** The wording that this remark suggests removing from titles. */
  strip?: string[];
}

const SAMPLE_ROWS = 1000;
const TOTAL =
  /^((grand |sub)?totals?|sum(me|a)?|gesamt|totale|totaal|razem|合計|合计|总计|합계|المجموع):?$/i;

/** Whether a row is a spreadsheet's sum. A film called "Total" has a year, an id or a date. */
const isTotal = ({ title, year, imdb_id, tmdb_id, released_on }: Cells): boolean =>
  TOTAL.test(cellTitle(title)) && ![year, imdb_id, tmdb_id, released_on].some(cellText);

/** Says why a row that is no film is left out. Completes a sentence that starts with its title. */
function whyLeftOut(
  { cells, isRemark }: Row<keyof typeof COLUMNS>,
  layout: Layout,
): string | undefined {
  if (isRemark) return "is not an item of the list";
  if (!layout.isPlainList && isTotal(cells)) return "looks like the table's total";
  return isMovieType(cells.type) ? undefined : `is no movie (${cellText(cells.type)})`;
}

/** A catalogue file whose rows are parsed lazily. */
export class CatalogueFile {
  readonly layout = new Layout();
  readonly names: ChoiceNames;
  readonly #bytes: Bytes;
  readonly #options: ReadOptions;
  readonly #columns: Columns<keyof typeof COLUMNS> = { ...COLUMNS };
  #firstDates: DateSurvey | undefined;
  #allDates: DateSurvey | undefined;

  constructor(bytes: Bytes, options: ReadOptions = {}) {
    this.names = options.names ?? FLAGS;
    this.#bytes = bytes;
    this.#options = options;
    for (const field of FIELDS) {
      const header = options.columns?.[field];
      if (header !== undefined) this.#columns[field] = header ? [exactHeader(header)] : [];
    }
  }

  *#cells() {
    try {
      yield* readRows(this.#bytes, this.#columns, LIMITS.importRows, this.layout);
    } catch (error) {
      // A file with no header has no column to name.
      if (!(error instanceof NoTitleError) || error.problem.line) throw error;
      throw new NoTitleError(
        `${error.message} Name the title's column with ${this.names.titleColumn}.`,
      );
    }
  }

  countRows(): number {
    let count = 0;
    for (const _ of this.#cells()) count++;
    return count;
  }

  /**
   * Detects the date column from its values if no date header was recognized. Returns a notice for
   * the report.
   */
  #findDateColumn(): string | undefined {
    const { layout, names } = this;
    const isNamed = DATE_COLUMNS.some(([column]) => layout.used.has(column));
    if (isNamed || this.#options.columns?.released_on !== undefined) return undefined;
    const found = headersOfDates(this.#bytes, this.#columns, layout.unusedHeaders);
    const [header, another] = found;
    if (!header) return undefined;
    if (another)
      return `${listHeaders(found)} all hold dates, so none is used; ${names.dateColumn} names one`;
    this.#columns.released_on = [exactHeader(header)];
    return `"${header}" holds dates, so they are taken for releases; ${names.noDateColumn} leaves them out`;
  }

  /** Samples the first rows to derive the rules and notices that apply to the whole file. */
  #survey(): { rules: RowRules; notices: Remark[] } {
    const { layout, names } = this;
    let [count, firstLine, scoreLine] = [0, 0, 0];
    for (const { line, cells } of this.#cells()) {
      firstLine ||= line;
      if (isScore(cells.rating)) scoreLine ||= line;
      if (++count === SAMPLE_ROWS) break;
    }
    for (const [field, header] of Object.entries(this.#options.columns ?? {})) {
      if (!header || layout.used.has(field)) continue;
      throw new FileError(
        `The file has no column "${header}". It has: ${listHeaders(layout.headers)}.`,
      );
    }

    const { dateOrder, dates, twoDigitYears, januaryFirst, region } = this.#options;
    const aboutDateColumn = this.#findDateColumn();
    const isTmdb = !dates && layout.isTmdb && !layout.used.has("year");
    const notices: [line: number | false, text: string][] = [
      [!!aboutDateColumn && firstLine, aboutDateColumn ?? ""],
      [
        layout.isPlainList && firstLine,
        `The file has no known header, so each line is taken for a title; ${names.titleColumn} names one`,
      ],
      [
        isTmdb && firstLine,
        `The file is one of TMDB's lists, so its dates are taken for premieres; ${names.screenings} changes that`,
      ],
      [
        scoreLine,
        `"${layout.used.get("rating")}" holds scores and no certificates, so it is not used`,
      ],
    ];
    return {
      rules: {
        dateOrder,
        twoDigitYears,
        januaryFirst,
        firstDates: () => {
          this.#firstDates ??= surveyDates(this.#cells(), SAMPLE_ROWS);
          return this.#firstDates;
        },
        allDates: () => {
          this.#allDates ??= surveyDates(this.#cells());
          return this.#allDates;
        },
        dates: isTmdb ? "premieres" : dates,
        region,
        hasScores: scoreLine > 0,
        names,
      },
      notices: notices.flatMap(([line, text]) => (line ? { line, kind: "notice", text } : [])),
    };
  }

  /**
   * Yields the notices about the whole file, and then for each row either the parsed row or a
   * remark that explains why it is skipped.
   */
  *read(isWanted: (line: number) => boolean = () => true): Generator<CatalogueRow | Remark> {
    const { rules, notices } = this.#survey();
    yield* notices;
    for (const row of this.#cells()) {
      const { line, cells, problem } = row;
      if (!isWanted(line)) continue;
      const reason = whyLeftOut(row, this.layout);
      if (problem) yield { line, kind: "problem", text: `The row ${problem}` };
      else if (reason) {
        yield {
          line,
          kind: "left out",
          text: `"${cellTitle(cells.title)}" ${reason}, and is left out`,
          topic: "that are no movies, and are left out",
        };
      } else {
        try {
          yield toCatalogueRow(line, cells, rules);
        } catch (error) {
          if (!(error instanceof ValidationError)) throw error;
          yield { line, kind: "problem", text: error.message };
        }
      }
    }
  }
}
