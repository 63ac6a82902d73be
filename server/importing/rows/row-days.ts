import type { Day } from "../../../protocol/types.js";
import { FileError, ValidationError } from "../../errors/errors.js";
import type { ChoiceNames, DateChoices } from "../dates/choices.js";
import { type DateCell, dateIn } from "../dates/date-cells.js";
import { type DateSurvey, thisYear } from "../dates/date-survey.js";
import { type DateReading, from1950 } from "../dates/dates.js";
import type { Notice } from "./notice.js";

export interface DayRules extends DateChoices {
  /** `allDates` and `firstDates` reread the file, so call them only when a date is ambiguous. */
  allDates(): DateSurvey;
  firstDates(): DateSurvey;
  names: ChoiceNames;
}

interface RowContext {
  line: number;
  filmYear: number | undefined;
  hasTime: boolean;
  notices: Notice[];
}

/**
 * A film's first release dates are within `NEAR_YEARS` of its year, and few are announced more than
 * `FAR_YEARS` ahead.
 */
const NEAR_YEARS = 2;
const FAR_YEARS = 10;

/**
 * Expands a two-digit year. The default range is 1950 to 2049, unless the film's year, an import
 * option or the file's other dates indicate otherwise.
 */
function centuryFor(
  digits: number,
  filmYear: number | undefined,
  rules: DayRules,
): { year: number; doubt?: string } {
  const [defaultYear, past, now] = [from1950(digits), 1900 + digits, thisYear()];
  const { twoDigitYears, names } = rules;
  if (filmYear && rules.dates !== "screenings" && Math.abs(past - filmYear) <= NEAR_YEARS)
    return { year: past };
  if (defaultYear <= now || (filmYear && past < filmYear)) return { year: defaultYear };
  if (twoDigitYears) return { year: twoDigitYears === "past" ? past : defaultYear };
  if (rules.dates === "screenings") return { year: defaultYear };

  const { reachesBackTo, isCurrent } = rules.allDates();
  if (reachesBackTo && !(isCurrent && defaultYear <= now + NEAR_YEARS)) {
    const doubt = `, since the file reaches back to ${reachesBackTo}; ${names.upcomingYears} makes it ${defaultYear}`;
    return { year: past, doubt };
  }
  const isDoubtful = reachesBackTo || defaultYear > now + FAR_YEARS;
  return {
    year: defaultYear,
    ...(isDoubtful && { doubt: `; ${names.pastYears} makes it ${past}` }),
  };
}

const CAUSES = {
  "no year": "has no year; write the year in the date's own cell",
  "no such day": "is not a date, since the calendar has no such day",
};

function refuse(quoted: string, why: string): never {
  throw new ValidationError({ released_on: [`${quoted} ${why}`] });
}

function wholeDay(
  date: DateReading,
  quoted: string,
  line: number,
  rules: DayRules,
): Day | undefined {
  if (date.kind === "partial") return undefined;
  if (date.kind === "day") return date.day;
  if (date.kind === "invalid")
    refuse(
      quoted,
      date.cause
        ? CAUSES[date.cause]
        : "is not a date; write it as year-month-day, or leave it empty",
    );
  const order = rules.dateOrder ?? rules.allDates().order;
  if (date.dmy && date.mdy && !order) {
    throw new FileError(
      `Line ${line}: ${quoted} could be ${date.dmy} or ${date.mdy}. Give ${rules.names.dateOrder}. Nothing was written.`,
    );
  }
  return (
    (order ? date[order] : (date.dmy ?? date.mdy)) ??
    refuse(quoted, `is not a date in the order ${order}`)
  );
}

/**
 * Whether the file seems to use 1 January as a placeholder, as databases often do when they know
 * only the year.
 */
const guessesYearAlone = (rules: DayRules): boolean =>
  rules.firstDates().isMostlyJanuaryFirst && rules.allDates().isMostlyJanuaryFirst;

export interface RowDay extends Omit<DateCell, "date"> {
  /** Undefined if the cell has only a year or a month. */
  day: Day | undefined;
  year: number | undefined;
}

/**
 * Parses one date cell using the file's rules, and adds a notice for each guess. Throws if the cell
 * is not a date.
 */
export function dayIn(
  cell: unknown,
  rules: DayRules,
  { line, filmYear, hasTime, notices }: RowContext,
): RowDay | undefined {
  let century: ReturnType<typeof centuryFor> | undefined;
  const read = dateIn(cell, (digits) => {
    century = centuryFor(digits, filmYear, rules);
    return century.year;
  });
  if (!read) return undefined;
  const quoted = JSON.stringify(cell);
  let day = wholeDay(read.date, quoted, line, rules);
  const year = Number(day ? day.slice(0, 4) : /(18|19|2\d)\d\d/.exec(quoted)?.[0]) || undefined;
  if (century?.doubt) {
    notices.push({
      text: `${quoted} is taken for ${century.year}${century.doubt}`,
      topic: `whose two-digit year is taken for one of the ${century.year < 2000 ? 1900 : 2000}s`,
    });
  }
  if (!day) {
    notices.push({
      text: `${quoted} is not a whole date, so it makes no release`,
      topic: "whose date is not a whole date",
    });
  } else if (day.endsWith("-01-01") && !hasTime && !read.time) {
    const { januaryFirst, names } = rules;
    if (januaryFirst ? januaryFirst === "year" : guessesYearAlone(rules)) {
      day = undefined;
      const why = januaryFirst
        ? "is taken for"
        : "is 1 January, as most of the file's dates are, and looks like";
      notices.push({
        text: `${quoted} ${why} a year alone, so it makes no release; ${names.januaryDays} makes one`,
        topic: "whose 1 January is taken for a year alone",
      });
    } else if (!januaryFirst && rules.firstDates().januaryFirsts > 1) {
      notices.push({
        text: `${quoted} is one of several dates on 1 January, and makes a release; if it stands for a year alone, give ${names.januaryYears}`,
        topic: "whose 1 January makes a release",
      });
    }
  }
  return { day, year, time: read.time, region: read.region, remark: read.remark };
}
