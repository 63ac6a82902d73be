import type { codes as english } from "../en/codes.js";
import type { Translation } from "../message.js";

export const codes: Translation<typeof english> = {
  send: "Wyślij mi kod e-mailem",
  orPassword: "Lub użyj hasła",
  onItsWay:
    "Jeśli adres {address} potwierdzono na którymś koncie, kod jest już w drodze. Wpisz go tutaj. Jest ważny przez {validMinutes}.",
  code: "Kod",
  continue: "Dalej",
  startOver: "Nie masz kodu? Sprawdź adres i poproś ponownie",
  chooseTitle: "Wybierz konto",
  choose: "Z tego adresu korzysta kilka kont. Powiadomienia trafiają do pierwszego.",
  sent: "Wysyłamy kod na adres {address}. Pozwala na jedną zmianę i jest ważny przez {validMinutes}.",
  needed: "Potrzebny jest do tego nowy kod.",
  addPasswordTitle: "Dodaj hasło",
  addPasswordOffer: "Logujesz się kodem i nie potrzebujesz hasła.",
  passwordAdded:
    "Hasło zostało ustawione. Aby go użyć, wpisz swój adres jako nazwę użytkownika. Stare tajne linki już nie działają.",
  newAddressWaits:
    "Otwórz link, który wysłaliśmy na adres {address}. Do tego czasu używamy obecnego adresu.",
  yourUsername: "To konto nie ma teraz adresu. Jego nazwa użytkownika to {login}.",
  mailSubject: "Twój kod do witryny {server}",
  mailHeading: "Twój kod",
  mailWhyLogin:
    "Aby się zalogować, wpisz ten kod w witrynie {site}, w tej samej przeglądarce, w której o niego poproszono. Jest jednorazowy i ważny przez {validMinutes}. Nikomu go nie podawaj.",
  mailWhyChange:
    "Ten kod pozwala zmienić adres, dodać hasło lub usunąć konto w witrynie {site}. Jest jednorazowy i ważny przez {validMinutes}. Nikomu go nie podawaj.",
  mailOtherwiseLogin: "Jeśli to nie Twoja prośba, nic nie rób. Bez kodu nikt się nie zaloguje.",
  mailOtherwiseChange:
    "Jeśli to nie Twoja prośba, ktoś inny jest zalogowany na Twoim koncie. Aby go wylogować, wybierz „Nie pamiętasz hasła?” na stronie logowania.",
};
