import type { film as english } from "../en/film.js";
import type { Translation } from "../message.js";

export const film: Translation<typeof english> = {
  datesFor: "Kraj premier",
  allCountries: "Wszystkie kraje",
  showDates: "Pokaż daty",
  otherCountries: {
    one: "Daty w {count} innym kraju",
    few: "Daty w {count} innych krajach",
    many: "Daty w {count} innych krajach",
    other: "Daty w {count} innych krajach",
  },
  runtime: "{minutes} min",
  onImdb: "Zobacz w IMDb",
  onTmdb: "Zobacz w TMDB",
  addToCalendar: "Dodaj do kalendarza",
  addOneDate: "Dodaj najbliższą datę ({day}) jako pojedyncze wydarzenie.",
  google: "Kalendarz Google",
  outlook: "Outlook",
  subscriptionFollows: "Jeśli zasubskrybujesz, kalendarz sam uwzględni zmianę daty.",
  subscriptionWaits:
    "Jeśli zasubskrybujesz, data trafi do kalendarza, gdy tylko zostanie ogłoszona.",
  download: "Pobierz plik .ics",
};
