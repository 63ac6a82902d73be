import type { reminders as english } from "../en/reminders.js";
import type { Translation } from "../message.js";

export const reminders: Translation<typeof english> = {
  emailLabel: "Twój adres e-mail",
  formHint: "Wyślemy Ci e-mail w dniu premiery. Nie potrzebujesz hasła.",
  formHintOut: "Film miał już premierę. Napiszemy o każdej kolejnej. Hasło nie jest potrzebne.",
  formHintClosed:
    "Rejestracja na tym serwerze jest zamknięta, więc zadziała tylko adres istniejącego konta.",
  logInAndFollow: "Zaloguj się",
  haveAccount: "Masz już konto? {button}",
  sentTitle: "Sprawdź pocztę",
  lookInMail:
    "Otwórz nasz najnowszy e-mail i kliknij „Potwierdź”. Dopiero wtedy zaczniesz obserwować.",
  addressGiven: "Podany adres to {address}.",
  backToFilm: "Wróć do filmu",
  backToList: "Wróć do listy",
  noMail: "Ten serwer nie wysyła e-maili, więc nie można tu ustawić powiadomień.",
  tmdbAway: "Nie można połączyć się z TMDB, aby wyszukać ten film. Spróbuj ponownie za chwilę.",
  alertsByMail: "Gdy pojawią się aktualności, wyślemy Ci e-mail.",
  alertsByWebhook: "Aktualności wyślemy do Twojego webhooka.",
  confirmFirst: "Aby dostawać powiadomienia, otwórz link wysłany na adres {address}.",
  noAlerts: "Nie masz włączonych powiadomień, więc nie damy Ci znać. {link}",
  setUpMail: "Włącz powiadomienia e-mail",
  subscribe: "Dodaj do kalendarza",
  mailSubject: "Potwierdź, aby obserwować film „{title}”",
  mailHeading: "Chcesz obserwować film „{title}”?",
  mailWhy:
    "Ktoś, zapewne Ty, poprosił nas o e-mail na ten adres, gdy film „{title}” będzie miał premierę.",
  mailWhyOut:
    "Film „{title}” miał już premierę. Ktoś, zapewne Ty, poprosił nas o e-mail na ten adres przy każdej kolejnej.",
  mailMore: {
    one: "Czeka jeszcze jeden film. Tym samym linkiem potwierdzisz oba.",
    few: "Czekają jeszcze {count} filmy. Tym samym linkiem potwierdzisz wszystkie.",
    many: "Czeka jeszcze {count} filmów. Tym samym linkiem potwierdzisz wszystkie.",
    other: "Czeka jeszcze {count} filmu. Tym samym linkiem potwierdzisz wszystkie.",
  },
  mailOtherwise: {
    one: "Jeśli to nie Ty, nic nie rób. Prośba wygaśnie za dobę.",
    few: "Jeśli to nie Ty, nic nie rób. Prośba wygaśnie za {count} dni.",
    many: "Jeśli to nie Ty, nic nie rób. Prośba wygaśnie za {count} dni.",
    other: "Jeśli to nie Ty, nic nie rób. Prośba wygaśnie za {count} dnia.",
  },
  confirm: "Potwierdź",
  confirmTitle: {
    one: "Chcesz obserwować ten film?",
    few: "Chcesz obserwować te {count} filmy?",
    many: "Chcesz obserwować tych {count} filmów?",
    other: "Chcesz obserwować te filmy ({count})?",
  },
  makesAccount:
    "Napiszemy na adres {address} w dniu premiery oraz gdy data zostanie ustalona lub zmieniona. W ten sposób zakładasz konto, które nie wymaga hasła.",
  makesAccountOut:
    "To, co wybrano, miało już premierę. O każdej kolejnej napiszemy na adres {address}. W ten sposób zakładasz konto, które nie wymaga hasła.",
  withCountry: "Ustawimy Twój kraj: {country}.",
  otherCountry: "Twoje konto otrzymuje daty dla kraju: {country}.",
  useCountry: "Zmień mój kraj na: {country}",
  withZone: "Ustawimy Twoją strefę czasową: {zone}.",
  addsToAccount: {
    one: "Dodamy ten film do Twojego konta. Nic innego się nie zmieni.",
    few: "Dodamy te filmy do Twojego konta. Nic innego się nie zmieni.",
    many: "Dodamy te filmy do Twojego konta. Nic innego się nie zmieni.",
    other: "Dodamy te filmy do Twojego konta. Nic innego się nie zmieni.",
  },
  signUpClosed:
    "Rejestracja na tym serwerze jest zamknięta, a tego adresu nie potwierdzono na żadnym koncie, więc nie można z jego użyciem niczego obserwować.",
  followedTitle: {
    one: "Obserwujesz ten film",
    few: "Obserwujesz te {count} filmy",
    many: "Obserwujesz tych {count} filmów",
    other: "Obserwujesz te filmy ({count})",
  },
  nothingFollowed: "Niczego nie dodano do obserwowanych",
  answeredTitle: "Już potwierdzono",
  answered: "Twój wybór jest zapisany i nie trzeba nic więcej robić.",
  filmGone: "Nie można już znaleźć filmu „{title}”, więc nie dodano go do obserwowanych.",
  willMail:
    "Napiszemy na adres {address}, gdy film będzie miał premierę oraz gdy jej data zostanie ustalona lub zmieniona.",
  willMailOut:
    "To, co wybrano, miało już premierę. O każdej kolejnej napiszemy na adres {address}.",
  mailOff:
    "E-maile są na Twoim koncie wyłączone, więc do Ciebie nie napiszemy. Możesz to zmienić na {link}.",
  mailEnded:
    "Wysyłka na Twój adres nie powiodła się i została wstrzymana, więc do Ciebie nie napiszemy. Podaj go ponownie na {link}.",
  accountPage: "stronie konta",
  block: "Nie chcę już żadnych e-maili",
  blockTitle: "Rezygnacja z naszych e-maili",
  blockQuestion:
    "Nie chcesz naszych e-maili? Na stałe przestaniemy wysyłać na ten adres takie prośby, a także wszelkie powiadomienia o filmach.",
  blockedTitle: "Więcej do Ciebie nie napiszemy",
  blocked: "Na ten adres nie będą już trafiać prośby o obserwowanie filmów ani powiadomienia.",
  comeBack: "Aby wrócić, zaloguj się lub załóż konto i włącz e-maile na ten adres na {link}.",
  stopFilm: "Nie obserwuj tego filmu",
  stopQuestion: "Wyłączyć e-maile o filmie „{title}”? Pozostałe Twoje filmy zostaną bez zmian.",
  unfollow: "Nie obserwuj filmu „{title}”",
  stoppedTitle: "Film usunięty z obserwowanych",
  stopped: "Nie obserwujesz już filmu „{title}”.",
  notStoppedTitle: "Obserwujesz osobę związaną z tym filmem",
  stillByPerson:
    "Nie obserwujesz samego filmu „{title}”, ale będziemy Cię o nim powiadamiać, dopóki obserwujesz tę osobę.",
};
