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
export interface ChoiceNames {
  addDates: string;
  dateColumn: string;
  noDateColumn: string;
  dateOrder: string;
  januaryDays: string;
  pastYears: string;
  upcomingYears: string;
  premieres: string;
  screenings: string;
  titleColumn: string;
  yearColumn: string;
}

export const FLAGS: ChoiceNames = {
  addDates: "--add-dates",
  dateOrder: "--date-order dmy or --date-order mdy",
  dateColumn: "--column date=HEADER",
  noDateColumn: "--column date=",
  januaryDays: "--january-first day",
  pastYears: "--two-digit-years past",
  upcomingYears: "--two-digit-years upcoming",
  premieres: "--dates premieres",
  screenings: "--dates screenings",
  titleColumn: "--column title=HEADER",
  yearColumn: "--column year=HEADER",
};
