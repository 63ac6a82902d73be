import type { DateOrder } from "./dates.js";

/** Options for interpreting a file's dates. Omitted options are inferred from the file. */
export interface DateChoices {
  dateOrder?: DateOrder | undefined;
  /**
   * What the dates mean in a file that has no year column.
   * @default screenings, but premieres in TMDB's lists
   */
  dates?: "premieres" | "screenings" | undefined;
  /** Whether "31" means 1931 or 2031, as long as 2031 is in the future. */
  twoDigitYears?: "past" | "upcoming" | undefined;
  /** Whether 1 January is a real date, or a placeholder for its year. */
  januaryFirst?: "day" | "year" | undefined;
}

/** The name of each import option, as the report shows it when suggesting that option. */
export const FLAGS = {
  addDates: "--add-dates",
  dateOrder: "--date-order dmy or --date-order mdy",
  dateColumn: "--column date=HEADER",
  noDateColumn: "--column date=",
  januaryDays: "--january-first day",
  januaryYears: "--january-first year",
  pastYears: "--two-digit-years past",
  upcomingYears: "--two-digit-years upcoming",
  premieres: "--dates premieres",
  screenings: "--dates screenings",
  /** Followed by the wording in quotes. */
  strip: "--strip",
  titleColumn: "--column title=HEADER",
  yearColumn: "--column year=HEADER",
};

export type ChoiceNames = typeof FLAGS;
