import type { film as english } from "../en/film.js";
import type { Translation } from "../message.js";

export const film: Translation<typeof english> = {
  datesFor: "País das datas",
  allCountries: "Todos os países",
  showDates: "Mostrar datas",
  otherCountries: { one: "Datas em mais {count} país", other: "Datas em mais {count} países" },
  runtime: "{minutes} min",
  onImdb: "Ver no IMDb",
  onTmdb: "Ver no TMDB",
  addToCalendar: "Adicionar à agenda",
  addOneDate: "Adicione a próxima data, {day}, como um evento único.",
  google: "Google Agenda",
  outlook: "Outlook",
  subscriptionFollows: "Se você assinar, sua agenda se atualiza quando uma data mudar.",
  subscriptionWaits: "Se você assinar, a data entra na sua agenda assim que for anunciada.",
  download: "Baixar o arquivo .ics",
};
