import type { privacy as english } from "../en/privacy.js";
import type { Translation } from "../message.js";

export const privacy: Translation<typeof english> = {
  summary:
    "Witrynę {server} możesz przeglądać bez konta. Na jej stronach nie ma reklam ani narzędzi analitycznych.",
  stored: "Co przechowujemy i jak długo",
  account:
    "Twoje konto zawiera nazwę użytkownika, nazwę publiczną (jeśli ją podasz), skrót kryptograficzny hasła (jeśli je masz), ustawienia (takie jak kraj, język i strefa czasowa) oraz obserwowane filmy i osoby. Konto istnieje, dopóki nie usuniesz go na stronie konta.",
  watchlist:
    "Nie przechowujemy pliku z przesłaną listą do obejrzenia. Wiersze, do których nie dopasowano filmu, pozostają, dopóki nie zastąpi ich kolejna przesłana lista.",
  address:
    "Twój adres e-mail (jeśli go podasz) i daty, o których Cię powiadomiliśmy, przechowujemy, dopóki nie usuniesz adresu lub konta.",
  reminder:
    "Jeśli poprosisz o obserwowanie filmu przez e-mail i tego nie potwierdzisz, Twój adres, film oraz Twój kraj, język i strefę czasową usuniemy {keptDays} później. Skrót kryptograficzny adresu przechowujemy przez {hashDays} od ostatniej prośby lub e-maila, aby nadal można było zrezygnować z dalszych wiadomości.",
  block:
    "Jeśli poprosisz, aby nigdy więcej do Ciebie nie pisać, skrót kryptograficzny Twojego adresu zachowamy na stałe.",
  code: "Kod wysłany do Ciebie e-mailem przechowujemy jako skrót kryptograficzny, wraz ze skrótem Twojego adresu i liczbą prób. Gdy od jego wygaśnięcia minie doba, zostanie usunięty przy najbliższej prośbie dowolnej osoby o kod.",
  webhook:
    "Adres Twojego webhooka (jeśli go ustawisz) i daty, o których go powiadomiliśmy, przechowujemy, dopóki nie usuniesz webhooka lub konta.",
  outbox:
    "Wiadomość do Ciebie czeka, aż zostanie wysłana. Jeśli Twój dostawca stale odracza jej przyjęcie, ponawiamy wysyłkę przez {keptDays}.",
  sites:
    "Witryny, którym dajesz dostęp, i Twoje klucze API przechowujemy, dopóki nie cofniesz im dostępu. Logowanie w witrynie jest ważne przez {keptDays}.",
  counters:
    "Aby ograniczać nadużycia, zliczamy próby, takie jak logowania i prośby o e-mail, według adresu sieciowego, nazwy użytkownika lub adresu e-mail. Licznik działa najwyżej dobę. Sama witryna {server} nie prowadzi dziennika odwiedzin, ale może to robić jej dostawca hostingu.",
  backups: "Usunięte dane mogą pozostać w kopiach zapasowych operatora.",
  inBrowser: "Co przechowuje Twoja przeglądarka",
  loginCookie: "Plik cookie podtrzymuje zalogowanie przez {keptDays} lub do chwili wylogowania.",
  languageCookie: "Jeśli wybierzesz język, plik cookie zapamięta go na {keptDays}.",
  regionCookie: "Jeśli wybierzesz kraj, plik cookie zapamięta go na {keptDays}.",
  stepCookies:
    "Podczas logowania krótkotrwałe pliki cookie zapamiętują rozpoczętą czynność, na przykład film, który chcesz obserwować.",
  widgetStorage:
    "Widżet w innej witrynie przechowuje Twoje zalogowanie i Twoje wybory w pamięci przeglądarki przypisanej do tamtej witryny.",
  widgetRequests:
    "Jeśli poprosisz w widżecie o daty filmu e-mailem, przeglądarka zapamięta dla tej witryny film na tydzień, a Twój adres do zamknięcia karty.",
  others: "Kto jeszcze otrzymuje dane i jakie",
  toSites:
    "Witryna, której dasz dostęp, może odczytywać i zmieniać to, co obserwujesz, oraz ustawienia takie jak kraj. Nie otrzymuje Twojego hasła ani informacji, dokąd trafiają Twoje powiadomienia.",
  toPublic:
    "Jeśli ustawisz listę jako publiczną, każdy może ją zobaczyć. Może to zrobić także każdy, kto ma jej tajny link.",
  toRelay:
    "Dostawca poczty, z którego korzysta operator, otrzymuje Twój adres e-mail i każdą wiadomość do Ciebie.",
  toWebhook:
    "Serwis obsługujący Twój webhook otrzymuje Twoje aktualności, więc dowiaduje się, co obserwujesz.",
  toTmdb:
    "TMDB otrzymuje wyszukiwane dla Ciebie tytuły, nazwiska i identyfikatory, także z listy do obejrzenia. Zapytania wysyła ten serwer, więc TMDB nie dowiaduje się, kim jesteś.",
  toImageHosts:
    "Obraz przechowywany na innym serwerze jest wczytywany stamtąd. Tamten serwer widzi Twój adres sieciowy i to, który obraz wczytujesz.",
  toTmdbImages: "W ten sposób wczytywane są plakaty i portrety z TMDB, z serwera {host}.",
  questions: "Kontakt w sprawie Twoich danych: {contact}.",
};
