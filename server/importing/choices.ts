/** What a report calls each of the importer's choices, where it advises one. */
export interface ChoiceNames {
  addDates: string;
  dateOrder: string;
  premieres: string;
  screenings: string;
  titleColumn: string;
  yearColumn: string;
}

export const FLAGS: ChoiceNames = {
  addDates: "--add-dates",
  dateOrder: "--date-order dmy or --date-order mdy",
  premieres: "--dates premieres",
  screenings: "--dates screenings",
  titleColumn: "--column title=HEADER",
  yearColumn: "--column year=HEADER",
};
