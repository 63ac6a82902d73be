import type { news as english } from "../en/news.js";
import type { Translation } from "../message.js";

export const news: Translation<typeof english> = {
  announced: "{title} erscheint am {day} ({format})",
  moved: "{title} wird auf den {day} verschoben ({format})",
  withdrawn: "{title} erscheint nicht mehr am {day} ({format})",
  out: "{title} ist erschienen ({format})",
  itsDay: "Starttag ist der {day}.",
  wasSetFor: "Geplant war der {day}.",
  feedTitle: "Neues zu den Filmen, denen {login} folgt",

  heading: "Neues zu deinen Filmen",
  subjectOfSeveral: {
    one: "{first} und {count} weitere Neuigkeit",
    other: "{first} und {count} weitere Neuigkeiten",
  },
  mailSettings: "Deine E-Mail-Einstellungen",
  unsubscribe: "Abbestellen",

  confirmSubject: "Bestätige deine Adresse für MovieList",
  confirmHeading: "Bestätige deine Adresse",
  confirmWhy:
    "Das Konto „{login}“ möchte Neuigkeiten zu seinen Filmen an diese Adresse bekommen. Öffne diesen Link, um das zu bestätigen.",
  confirmButton: "Adresse bestätigen",
  confirmOtherwise:
    "Wenn du das nicht warst, musst du nichts tun. Dann schicken wir dir keine Neuigkeiten.",

  resetSubject: "Setze dein Passwort für MovieList zurück",
  resetHeading: "Setze dein Passwort zurück",
  resetWhy: {
    one: "Jemand hat ein neues Passwort für das Konto „{login}“ angefordert. Dieser Link funktioniert einmal und gilt {count} Minute lang.",
    other:
      "Jemand hat ein neues Passwort für das Konto „{login}“ angefordert. Dieser Link funktioniert einmal und gilt {count} Minuten lang.",
  },
  resetButton: "Passwort wählen",
  resetOtherwise: "Wenn du das nicht warst, musst du nichts tun. Dein Passwort bleibt, wie es ist.",

  removedSubject: "Deine Adresse bei MovieList wurde geändert",
  removedHeading: "Deine Adresse wurde geändert",
  removedWhy:
    "Das Konto „{login}“ nutzt diese Adresse nicht mehr. Hierher schicken wir also keine Neuigkeiten mehr.",
  removedOtherwise:
    "Wenn du das nicht warst, benutzt jemand anderes dein Konto. Bitte die Betreiber von {site} um einen Link, mit dem du dein Passwort zurücksetzen kannst.",

  moreLines: { one: "… und {count} weitere", other: "… und {count} weitere" },
  test: "Das ist ein Test von MovieList. Hier kommen deine Neuigkeiten an.",
  testDelivered: "Der Test wurde zugestellt.",
  testFailed: "Der Test ist fehlgeschlagen. {cause}",
  webhookNotAllowed: "Der Host des Webhooks steht nicht auf der Liste dieses Servers.",
  webhookSilent: "Der Webhook hat nicht geantwortet.",
  webhookAnswered: "Der Webhook hat mit {status} geantwortet.",
  webhookRedirected:
    "Der Webhook hat mit {status} geantwortet, und Weiterleitungen folgen wir nicht.",
  mailServerAnswered: "Der Mailserver hat geantwortet: {answer}",
};
