import type { news as english } from "../en/news.js";
import type { Translation } from "../message.js";

export const news: Translation<typeof english> = {
  theaterAnnounced: "{title} kommt am {day} ins Kino",
  theaterMoved: "Der Kinostart von {title} wird auf den {day} verlegt",
  theaterWithdrawn: "{title} kommt nicht mehr am {day} ins Kino",
  theaterToday: "{title} läuft ab heute im Kino",
  theaterPast: "{title} ist am {day} im Kino gestartet",

  limitedAnnounced: "{title} kommt am {day} in ausgewählte Kinos",
  limitedMoved: "Der Start von {title} in ausgewählten Kinos wird auf den {day} verlegt",
  limitedWithdrawn: "{title} kommt nicht mehr am {day} in ausgewählte Kinos",
  limitedToday: "{title} läuft ab heute in ausgewählten Kinos",
  limitedPast: "{title} ist am {day} in ausgewählten Kinos gestartet",

  digitalAnnounced: "{title} erscheint am {day} digital",
  digitalMoved: "Der digitale Start von {title} wird auf den {day} verlegt",
  digitalWithdrawn: "{title} erscheint nicht mehr am {day} digital",
  digitalToday: "{title} gibt es ab heute digital",
  digitalPast: "{title} ist am {day} digital erschienen",

  dvdAnnounced: "{title} erscheint am {day} auf DVD und Blu-ray",
  dvdMoved: "Der Start von {title} auf DVD und Blu-ray wird auf den {day} verlegt",
  dvdWithdrawn: "{title} erscheint nicht mehr am {day} auf DVD und Blu-ray",
  dvdToday: "{title} gibt es ab heute auf DVD und Blu-ray",
  dvdPast: "{title} ist am {day} auf DVD und Blu-ray erschienen",

  tvAnnounced: "{title} kommt am {day} ins Fernsehen",
  tvMoved: "Der Sendetermin von {title} wird auf den {day} verlegt",
  tvWithdrawn: "{title} kommt nicht mehr am {day} ins Fernsehen",
  tvToday: "{title} läuft heute im Fernsehen",
  tvPast: "{title} ist am {day} ins Fernsehen gekommen",

  otherAnnounced: "{title} erscheint am {day}",
  otherMoved: "{title} wird auf den {day} verlegt",
  otherWithdrawn: "{title} erscheint nicht mehr am {day}",
  otherToday: "{title} erscheint heute",
  otherPast: "{title} ist am {day} erschienen",

  arrived: "{title} gibt es jetzt bei {service}",
  arrivalCredit: "Streaming-Daten von JustWatch.",

  withDetails: "{news} ({details})",
  inFull: "{news}. {more}",
  wasSetFor: "Geplant war der {day}.",
  unnamedFeedTitle: "Neues zu vorgemerkten Filmen",
  feedTitle: "Neues zu den Filmen, denen {login} folgt",

  moreNews: "Mehr Neues zu deinen Filmen",
  comingWeek: "In der kommenden Woche",
  newsLeftOut: {
    one: "Es gibt {count} weitere Neuigkeit.",
    other: "Es gibt {count} weitere Neuigkeiten.",
  },
  releasesLeftOut: {
    one: "In dieser Woche gibt es {count} weiteren Start.",
    other: "In dieser Woche gibt es {count} weitere Starts.",
  },
  seeYourFilms: "Alle deine Filme ansehen",
  seeFilm: "Zum Film",
  datesAreFor: "Das sind die Termine für dieses Land: {country}.",
  subjectOfSeveral: {
    one: "{first} und {count} weitere Neuigkeit",
    other: "{first} und {count} weitere Neuigkeiten",
  },
  mailSettings: "Deine E-Mail-Einstellungen",
  unsubscribe: "Abbestellen",

  confirmSubject: "Bestätige deine Adresse für {server}",
  confirmHeading: "Bestätige deine Adresse",
  confirmWhy:
    "Jemand, vermutlich du, hat {server} gebeten, Filmneuigkeiten an diese Adresse zu senden. Öffne diesen Link, um das zu bestätigen.",
  confirmButton: "Adresse bestätigen",
  confirmOtherwise:
    "Wenn du das nicht warst, musst du nichts tun. Dann schicken wir dir keine Neuigkeiten.",

  resetSubject: "Setze dein Passwort für {server} zurück",
  resetHeading: "Setze dein Passwort zurück",
  resetWhy: {
    one: "Jemand hat ein neues Passwort für das Konto „{login}“ angefordert. Dieser Link funktioniert einmal und gilt {count} Minute lang.",
    other:
      "Jemand hat ein neues Passwort für das Konto „{login}“ angefordert. Dieser Link funktioniert einmal und gilt {count} Minuten lang.",
  },
  resetButton: "Passwort wählen",
  resetOtherwise: "Wenn du das nicht warst, musst du nichts tun. Dein Passwort bleibt, wie es ist.",

  removedSubject: "Deine Adresse bei {server} wurde geändert",
  removedHeading: "Deine Adresse wurde geändert",
  removedWhy:
    "Das Konto „{login}“ nutzt diese Adresse nicht mehr. Hierher schicken wir also keine Neuigkeiten mehr.",
  removedOtherwise:
    "Wenn du das nicht warst, benutzt jemand anderes dein Konto. Bitte die Betreiber von {site} um einen Link, mit dem du dein Passwort zurücksetzen kannst.",

  moreLines: { one: "… und {count} weitere", other: "… und {count} weitere" },
  test: "Das ist ein Test von {server}. Hier kommen deine Neuigkeiten an.",
  testDelivered: "Der Test wurde zugestellt.",
  testFailed: "Der Test ist fehlgeschlagen. {cause}",
  webhookNotAllowed: "Der Host des Webhooks steht nicht auf der Liste dieses Servers.",
  webhookSilent: "Der Webhook hat nicht geantwortet.",
  webhookAnswered: "Der Webhook hat mit {status} geantwortet.",
  webhookRedirected:
    "Der Webhook hat mit {status} geantwortet, und Weiterleitungen folgen wir nicht.",
  mailServerAnswered: "Der Mailserver hat geantwortet: {answer}",
  bounced: "Eine E-Mail an diese Adresse kam zurück.",
};
