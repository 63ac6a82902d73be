import type { codes as english } from "../en/codes.js";
import type { Translation } from "../message.js";

export const codes: Translation<typeof english> = {
  send: "Code per E-Mail senden",
  orPassword: "Oder mit Passwort",
  onItsWay:
    "Wenn {address} für ein Konto bestätigt wurde, ist ein Code unterwegs. Gib ihn innerhalb von {validMinutes} hier ein.",
  code: "Code",
  continue: "Weiter",
  startOver: "Kein Code? Prüfe die Adresse und frag noch einmal",
  chooseTitle: "Wähle ein Konto",
  choose: "Mehrere Konten haben diese Adresse. Erinnerungen gehen an das erste.",

  sent: "Ein Code ist unterwegs an {address}. Er gilt {validMinutes} und für eine Änderung.",
  needed: "Dafür brauchst du einen neuen Code.",
  addPasswordTitle: "Passwort hinzufügen",
  addPasswordOffer: "Du meldest dich mit einem Code an und brauchst kein Passwort.",
  passwordAdded:
    "Dein Passwort ist festgelegt. Gib beim Anmelden deine Adresse als Benutzernamen ein. Deine alten geheimen Links funktionieren nicht mehr.",
  newAddressWaits:
    "Öffne den Link, den wir an {address} geschickt haben. Bis dahin gilt deine bisherige Adresse.",
  yourUsername: "Dieses Konto hat jetzt keine Adresse. Sein Benutzername ist {login}.",

  mailSubject: "Dein Code für {server}",
  mailHeading: "Dein Code",
  mailWhyLogin:
    "Gib diesen Code zum Anmelden auf {site} ein, in dem Browser, in dem du ihn angefordert hast. Er funktioniert einmal und gilt {validMinutes}. Gib ihn niemandem weiter.",
  mailWhyChange:
    "Mit diesem Code kannst du auf {site} deine Adresse ändern, ein Passwort hinzufügen oder dein Konto löschen. Er funktioniert einmal und gilt {validMinutes}. Gib ihn niemandem weiter.",
  mailOtherwiseLogin:
    "Wenn du ihn nicht angefordert hast, musst du nichts tun. Ohne den Code kommt niemand hinein.",
  mailOtherwiseChange:
    "Wenn du ihn nicht angefordert hast, ist jemand anderes in deinem Konto angemeldet. Wähle auf der Anmeldeseite „Passwort vergessen?“, um die Person abzumelden.",
};
