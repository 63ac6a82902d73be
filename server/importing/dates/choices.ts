import type { DateOrder } from "./dates.js";

/** How to read a file's dates. What is left out is guessed from the file. */
export interface DateChoices {
  dateOrder?: DateOrder | undefined;
  /** What the dates of a file with no years are. @default screenings, but premieres in TMDB's lists */
  dates?: "premieres" | "screenings" | undefined;
  /** Whether "31" is 1931 or 2031, while 2031 is still to come. */
  twoDigitYears?: "past" | "upcoming" | undefined;
  /** Whether 1 January is a day, or stands for its year. */
  januaryFirst?: "day" | "year" | undefined;
}

/** What a report calls each of the importer's choices, where it advises one. */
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
