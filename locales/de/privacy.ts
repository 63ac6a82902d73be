import type { privacy as english } from "../en/privacy.js";
import type { Translation } from "../message.js";

export const privacy: Translation<typeof english> = {
  summary:
    "Du kannst {server} ohne Konto lesen. Die Seiten enthalten weder Werbung noch Analysedienste.",
  stored: "Was gespeichert wird, und wie lange",
  account:
    "Dein Konto enthält deinen Benutzernamen, deinen Namen, falls du ihn angibst, einen Hash deines Passworts, falls du eines hast, deine Einstellungen (etwa Land, Sprache und Zeitzone) und die Filme und Personen, denen du folgst. Es bleibt, bis du es auf deiner Kontoseite löschst.",
  watchlist:
    "Lädst du eine Merkliste hoch, wird die Datei nicht aufbewahrt. Zeilen, zu denen kein Film passt, bleiben, bis eine spätere Liste sie ersetzt.",
  address:
    "Deine E-Mail-Adresse, falls du eine angibst, und die Termine, die dir gemeldet wurden, bleiben, bis du die Adresse entfernst oder dein Konto löschst.",
  reminder:
    "Folgst du einem Film per E-Mail und bestätigst nicht, werden deine Adresse, der Film, dein Land, deine Sprache und deine Zeitzone {keptDays} später gelöscht. Ein Hash der Adresse bleibt bis {hashDays} nach der letzten Anfrage oder E-Mail, damit du weitere E-Mails noch ablehnen kannst.",
  block:
    "Möchtest du nie wieder E-Mails erhalten, bleibt ein Hash deiner Adresse dauerhaft gespeichert.",
  code: "Ein Code, den du per E-Mail erhältst, wird als Hash gespeichert, mit einem Hash deiner Adresse und der Zahl der Versuche. Ist er seit einem Tag abgelaufen, wird er gelöscht, sobald wieder jemand einen Code anfordert.",
  webhook:
    "Die Adresse deines Webhooks, falls du einen einrichtest, und die dorthin gemeldeten Termine bleiben, bis du ihn entfernst oder dein Konto löschst.",
  outbox:
    "Eine Nachricht an dich wartet, bis sie gesendet ist. Stellt dein Anbieter sie immer wieder zurück, wird der Versand {keptDays} lang versucht.",
  sites:
    "Die Websites, denen du Zugriff erlaubst, und deine API-Schlüssel bleiben gespeichert, bis du sie widerrufst. Die Anmeldung auf einer Website gilt {keptDays}.",
  counters:
    "Gegen Missbrauch werden Versuche wie Anmeldungen und angeforderte E-Mails nach Netzwerkadresse, Benutzername oder E-Mail-Adresse gezählt. Eine Zählung läuft höchstens einen Tag. {server} selbst protokolliert keine Besuche, der Hoster möglicherweise schon.",
  backups: "Gelöschtes kann in den Sicherungen des Betreibers erhalten bleiben.",
  inBrowser: "Was dein Browser speichert",
  loginCookie: "Ein Cookie hält dich {keptDays} lang angemeldet, oder bis du dich abmeldest.",
  languageCookie: "Wählst du eine Sprache, merkt ein Cookie sie sich {keptDays} lang.",
  regionCookie: "Wählst du ein Land, merkt ein Cookie es sich {keptDays} lang.",
  stepCookies:
    "Während du dich anmeldest, merken sich kurzlebige Cookies, was du gerade tust, etwa welchem Film du folgen möchtest.",
  widgetStorage:
    "Ein Widget auf einer anderen Website legt deine Anmeldung und deine Auswahl im Speicher deines Browsers für diese Website ab.",
  widgetRequests:
    "Forderst du in einem Widget die Termine eines Films per E-Mail an, merkt sich dein Browser für diese Website den Film eine Woche lang und deine Adresse, bis du den Tab schließt.",
  others: "Wer sonst was erhält",
  toSites:
    "Eine Website, der du Zugriff erlaubst, kann lesen und ändern, wem und was du folgst, und Einstellungen wie dein Land. Dein Passwort und wohin deine Benachrichtigungen gehen, erhält sie nicht.",
  toPublic:
    "Machst du deine Liste öffentlich, können alle sie sehen. Das kann auch, wer ihren geheimen Link hat.",
  toRelay: "Der E-Mail-Anbieter des Betreibers erhält deine Adresse und jede E-Mail an dich.",
  toWebhook:
    "Der Dienst hinter deinem Webhook erhält deine Neuigkeiten und erfährt so, was du verfolgst.",
  toTmdb:
    "TMDB erhält die Titel, Namen und IDs, die für dich nachgeschlagen werden, auch aus einer Merkliste. Die Anfrage stellt dieser Server, TMDB erfährt also nicht, wer du bist.",
  toImageHosts:
    "Ein Bild, das auf einem anderen Server liegt, wird von dort geladen. Dieser sieht deine Netzwerkadresse und welches Bild du lädst.",
  toTmdbImages: "Plakate und Porträts von TMDB werden auf diese Weise von {host} geladen.",
  questions: "Bei Fragen zu deinen Daten wende dich an {contact}.",
};
