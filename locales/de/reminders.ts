import type { reminders as english } from "../en/reminders.js";
import type { Translation } from "../message.js";

export const reminders: Translation<typeof english> = {
  emailLabel: "Deine E-Mail-Adresse",
  formHint: "Wir schreiben dir, wenn der Film erscheint. Du brauchst kein Passwort.",
  formHintOut:
    "Der Film ist schon erschienen. Wir schreiben dir zu jeder weiteren Veröffentlichung. Du brauchst kein Passwort.",
  formHintClosed:
    "Auf diesem Server kann man sich nicht registrieren, daher geht das nur mit der Adresse eines Kontos.",
  logInAndFollow: "Anmelden",
  haveAccount: "Du hast ein Konto? {button}",
  sentTitle: "Schau in dein Postfach",
  lookInMail: "Öffne unsere neueste E-Mail und drücke „Bestätigen“. Erst dann folgst du dem Film.",
  addressGiven: "Du hast die Adresse {address} angegeben.",
  backToFilm: "Zurück zum Film",
  backToList: "Zurück zur Liste",
  noMail: "Dieser Server verschickt keine E-Mails und kann dich daher nicht erinnern.",
  tmdbAway: "TMDB ist gerade nicht erreichbar. Versuche es gleich noch einmal.",

  alertsByMail: "Wir schreiben dir, wenn es Neues gibt.",
  alertsByWebhook: "Wir schicken Neuigkeiten an deinen Webhook.",
  confirmFirst:
    "Öffne den Link, den wir an {address} geschickt haben, um Benachrichtigungen zu bekommen.",
  noAlerts: "Es ist keine Benachrichtigung eingerichtet, also sagt dir niemand Bescheid. {link}",
  setUpMail: "E-Mails einrichten",
  subscribe: "Zum Kalender hinzufügen",

  mailSubject: "Bestätige, um {title} zu folgen",
  mailHeading: "{title} folgen?",
  mailWhy: "Jemand, vermutlich du, möchte an diese Adresse eine E-Mail, wenn {title} erscheint.",
  mailWhyOut:
    "{title} ist schon erschienen. Jemand, vermutlich du, möchte zu jeder weiteren Veröffentlichung eine E-Mail an diese Adresse.",
  mailMore: {
    one: "Ein weiterer Film wartet, und derselbe Link gilt für beide.",
    other: "{count} weitere Filme warten, und derselbe Link gilt für alle.",
  },
  mailOtherwise: {
    one: "Wenn du das nicht warst, musst du nichts tun. Die Anfrage verfällt in einem Tag.",
    other: "Wenn du das nicht warst, musst du nichts tun. Die Anfrage verfällt in {count} Tagen.",
  },

  confirm: "Bestätigen",
  confirmTitle: { one: "Diesem Film folgen?", other: "Diesen {count} Filmen folgen?" },
  makesAccount:
    "Wir schreiben an {address} am Starttag und wenn ein Termin feststeht oder sich ändert. Dafür bekommst du ein Konto, das kein Passwort braucht.",
  makesAccountOut:
    "Was du gewählt hast, ist schon erschienen. Wir schreiben zu jeder weiteren Veröffentlichung an {address}. Dafür bekommst du ein Konto, das kein Passwort braucht.",
  withCountry: "Als Land wird {country} eingestellt.",
  otherCountry: "Für dein Konto gelten die Termine dieses Landes: {country}.",
  useCountry: "Mein Land ändern: {country}",
  withZone: "Als Zeitzone wird {zone} eingestellt.",
  addsToAccount: {
    one: "Der Film kommt zu deinem Konto hinzu, sonst ändert sich nichts.",
    other: "Die Filme kommen zu deinem Konto hinzu, sonst ändert sich nichts.",
  },
  signUpClosed:
    "Auf diesem Server kann man sich nicht registrieren, und kein Konto hat diese Adresse bestätigt. Daher kannst du mit ihr keinem Film folgen.",
  followedTitle: { one: "Du folgst diesem Film", other: "Du folgst diesen {count} Filmen" },
  nothingFollowed: "Es wurde kein Film hinzugefügt",
  answeredTitle: "Schon bestätigt",
  answered: "Deine Auswahl ist gespeichert, und es ist nichts weiter zu tun.",
  filmGone: "{title} ist nicht mehr zu finden und wurde daher nicht hinzugefügt.",
  willMail:
    "Wir schreiben an {address}, wenn ein Film erscheint und wenn sein Termin feststeht oder sich ändert.",
  willMailOut:
    "Was du gewählt hast, ist schon erschienen. Wir schreiben zu jeder weiteren Veröffentlichung an {address}.",
  mailOff:
    "In deinem Konto sind E-Mails ausgeschaltet, daher schreiben wir dir nicht. Schalte sie auf {link} ein.",
  mailEnded:
    "E-Mails an deine Adresse kamen nicht an, daher schreiben wir dir nicht mehr. Gib sie auf {link} noch einmal an.",
  accountPage: "deiner Kontoseite",

  block: "Schreibt mir nie wieder",
  blockTitle: "Unsere E-Mails beenden",
  blockQuestion:
    "Du willst keine E-Mails von uns? Das beendet solche Anfragen für immer, und auch alle Benachrichtigungen an diese Adresse.",
  blockedTitle: "Wir schreiben dir nicht mehr",
  blocked: "Diese Adresse bekommt keine Anfragen und keine Benachrichtigungen mehr.",
  comeBack:
    "Wenn du zurückkommen willst, melde dich an oder registriere dich, und schalte auf {link} E-Mails an diese Adresse ein.",

  stopFilm: "Diesen Film abbestellen",
  stopQuestion: "Keine E-Mails mehr zu {title}? Deine anderen Filme bleiben, wie sie sind.",
  unfollow: "{title} nicht mehr folgen",
  stoppedTitle: "Dieser Film ist abbestellt",
  stopped: "Du folgst {title} nicht mehr.",
  notStoppedTitle: "Du folgst einer Person in diesem Film",
  stillByPerson:
    "Du folgst {title} selbst nicht, hörst aber davon, solange du dieser Person folgst.",
};
