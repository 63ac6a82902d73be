import type { film as english } from "../en/film.js";
import type { Translation } from "../message.js";

export const film: Translation<typeof english> = {
  datesFor: "País de las fechas",
  allCountries: "Todos los países",
  showDates: "Mostrar fechas",
  otherCountries: { one: "Fechas en {count} país más", other: "Fechas en {count} países más" },
  runtime: "{minutes} min",
  onImdb: "Ver ficha en IMDb",
  onTmdb: "Ver ficha en TMDB",
  addToCalendar: "Añadir al calendario",
  addOneDate: "Añade la próxima fecha, {day}, como un evento único.",
  google: "Google Calendar",
  outlook: "Outlook",
  subscriptionFollows: "Si te suscribes, tu calendario se actualizará cuando cambie una fecha.",
  subscriptionWaits: "Si te suscribes, la fecha aparecerá en tu calendario en cuanto se anuncie.",
  download: "Descargar el archivo .ics",
};
