import type { accounts as english } from "../en/accounts.js";
import type { Translation } from "../message.js";

export const accounts: Translation<typeof english> = {
  logIn: "Anmelden",
  signUp: "Registrieren",
  login: "Benutzername",
  password: "Passwort",
  passwordHint: "Mindestens 8 Zeichen",
  newPassword: "Neues Passwort",
  forgotPassword: "Passwort vergessen?",
  newHere: "Neu hier? {link}",
  haveAccount: "Du hast schon ein Konto? {link}",
  signUpClosed: "Dieser Server nimmt keine neuen Konten an.",
  optionalAddress: "E-Mail-Adresse (freiwillig)",
  optionalAddressEffect:
    "Wir schicken dir einen Link zum Bestätigen. Danach erfährst du per E-Mail, wenn deine Filme erscheinen.",
  forFilm: "Du brauchst ein Konto, um {film} zu folgen.",
  forPerson: "Du brauchst ein Konto, um {name} zu folgen.",
  forFilmOnSite: "Du brauchst ein Konto, um {film} auf {site} zu folgen.",
  forSite: "{site} bittet dich, dich anzumelden.",

  consentFilm: "Du kommst von dort, um {film} zu folgen.",
  consentTitle: "Diese Website zulassen?",
  insecureSite: "Diese Website ist nicht sicher.",
  insecureReason:
    "Sie nutzt unverschlüsseltes http. Andere in deinem Netzwerk könnten deshalb den Schlüssel abfangen, den du ihr gibst, und sehen oder ändern, was du verfolgst.",
  consentScope:
    "Sie möchte sehen und ändern, welchen Filmen und Personen du folgst und wie du deine Liste teilst. Dein Passwort bekommt sie nie, und du kannst den Zugriff auf deiner Kontoseite widerrufen.",
  allow: "Zulassen",
  cancel: "Abbrechen",
  youAre: "Du bist als {login} angemeldet.",
  useAnotherAccount: "Anderes Konto verwenden",
  allowed: "Zugelassen",
  nearlyThere: "Fast geschafft",
  pasteCode:
    "Falls dieses Fenster offen bleibt, füge diesen Code in das Widget auf {site} ein, und nirgendwo sonst.",

  forgottenTitle: "Passwort vergessen",
  sendLink: "Link senden",
  lookInMail: "Schau in dein Postfach",
  linkOnItsWay:
    "Wenn diese Adresse für ein Konto bestätigt wurde, ist ein Link unterwegs. Er funktioniert einmal und gilt {validMinutes}.",
  linkAlreadySent:
    "Wenn ein Konto diese Adresse bestätigt hat, haben wir vor Kurzem einen Link dorthin gesendet. Nutze den aus unserer neuesten E-Mail.",
  choosePassword: "Wähle ein Passwort",
  resetFor:
    "Es gilt für {login}. Die Websites, API-Schlüssel und geheimen Links dieses Kontos werden widerrufen.",
  resetRemovesWebhook: "Auch sein Webhook wird entfernt.",
  resetRemovesBoth: "Auch seine E-Mail-Adresse und sein Webhook werden entfernt.",
  setPassword: "Passwort festlegen",
  resetDone: "Dein Passwort wurde geändert",
  stillPublic:
    "Deine Liste ist weiterhin öffentlich, alle können sie also lesen. Das kannst du unter „Meine Filme“ ändern.",

  confirmTitle: "Deine E-Mail-Adresse",
  confirmQuestion: "Soll {server} deine Neuigkeiten an {address} schicken?",
  optionalPasswordEffect:
    "Mit deinem Passwort kannst du dich über diese Adresse auch per Code anmelden und Filmen per E-Mail folgen.",
  optionalPassword: "Dein Passwort (optional)",
  confirmOnlyYours: "Bestätige nur, wenn du das selbst angefordert hast.",
  logInFirst:
    "Melde dich zuerst mit deiner alten Adresse an, sonst funktionieren Codes mit der neuen nicht.",
  confirm: "Bestätigen",
  confirmed: "Bestätigt",
  confirmedAnswer: "Du bekommst eine E-Mail, wenn es Neuigkeiten gibt.",
  otherLoginsEnded:
    "Deine anderen Anmeldungen, erlaubten Websites, API-Schlüssel und geheimen Links funktionieren nicht mehr.",
  confirmedMuted: "Deine E-Mails sind ausgeschaltet, daher bekommst du keine Neuigkeiten.",
  confirmedUnproved:
    "Um dich auch per Code anzumelden und Filmen per E-Mail zu folgen, öffne diesen Link noch einmal in einem Browser, in dem du angemeldet bist.",
  unsubscribeTitle: "Diese E-Mails abbestellen",
  unsubscribeQuestion: "Soll {server} keine Neuigkeiten mehr an {address} schicken?",
  unsubscribe: "Abbestellen",
  unsubscribed: "Abbestellt",
  unsubscribedAnswer: "Du bekommst keine Neuigkeiten mehr per E-Mail.",
  changeOnAccountPage: "Das kannst du auf {link} ändern.",
  accountPageLink: "deiner Kontoseite",

  logOut: "Abmelden",
  nameTitle: "Was andere sehen",
  nameEffect:
    "Eine Liste, die du teilst, zeigt diesen Namen. Ohne ihn zeigt sie den Benutzernamen, den du gewählt hast, aber nie eine E-Mail-Adresse.",
  name: "Öffentlicher Name",
  saveName: "Namen speichern",
  nameSaved: "Dein Name wurde gespeichert.",
  sites: "Zugelassene Websites",
  noSites: "Keine. Eine Website fragt dich, wenn du dich in ihrem Widget anmeldest.",
  keys: "API-Schlüssel",
  noKeys: "Keine. Mit einem Schlüssel darf ein Skript alles, was du darfst.",
  keyName: "Name des neuen Schlüssels",
  makeKey: "API-Schlüssel erstellen",
  copyKey: "Kopiere deinen Schlüssel jetzt. Er wird nicht noch einmal angezeigt.",
  unnamedKey: "API-Schlüssel",
  loginKey: "Anmeldung über die API",
  revoke: "Widerrufen",
  revokeNamed: "{name} widerrufen",
  stopsSiteLinks:
    "Nach dem Widerruf funktionieren die Kalender- und Feed-Links nicht mehr, die du dort geholt hast.",
  stopsOwnLinks:
    "Nach dem Widerruf funktionieren die geheimen Links nicht mehr, die du hier oder mit einem API-Schlüssel geholt hast.",
  stopsAllLinks:
    "Nach dem Widerruf funktionieren weder die Kalender- und Feed-Links, die du dort geholt hast, noch die geheimen Links, die du hier oder mit einem API-Schlüssel geholt hast.",
  changePasswordTitle: "Passwort ändern",
  changePasswordEffect:
    "Damit wirst du überall sonst abgemeldet, und alle Websites und API-Schlüssel werden widerrufen. Deine geheimen Kalender- und Feed-Links funktionieren dann nicht mehr, abonniere sie also danach neu.",
  currentPassword: "Aktuelles Passwort",
  changePassword: "Passwort ändern",
  passwordChanged:
    "Dein Passwort wurde geändert. Deine alten geheimen Links funktionieren nicht mehr.",
  keepChannels:
    "Hierhin gehen deine Neuigkeiten. Soll das so bleiben? Entferne den Haken bei allem, was nicht dir gehört.",
  keepAddress: "Die Adresse {address} behalten",
  keepWebhook: "Den Webhook {address} behalten",
  exportTitle: "Deine Daten",
  exportContents:
    "Die Datei enthält die Filme und Personen, denen du folgst, deine Kontodaten und deine Einstellungen.",
  exportLink: "Meine Daten als JSON herunterladen",
  deleteTitle: "Konto löschen",
  deleteEffect:
    "Deine Liste, deine Feeds und deine Schlüssel werden mitgelöscht. Das lässt sich nicht rückgängig machen.",
  passwordToConfirm: "Passwort zur Bestätigung",
  deleteAccount: "Konto löschen",
  deleted: "Dein Konto wurde gelöscht",

  email: "E-Mail",
  emailOffer:
    "Erfahre, wenn ein Film einen Termin bekommt, verschoben wird oder erscheint. Mit einer Adresse kannst du auch dein Passwort zurücksetzen.",
  emailConfirmed: "{address} ist bestätigt.",
  emailUnconfirmed:
    "{address} ist noch nicht bestätigt. Öffne den Link in der E-Mail, die wir dorthin geschickt haben.",
  openLinkHere: "Öffne in diesem Browser den Link, den wir an {address} gesendet haben.",
  emailUnproved:
    "Um dich auch per Code anzumelden und Filmen per E-Mail zu folgen, speichere die Adresse noch einmal und öffne den neuen Link in diesem Browser.",
  emailAddress: "E-Mail-Adresse",
  yourPassword: "Dein Passwort",
  saveAddress: "Adresse speichern",
  removeAddress: "Adresse entfernen",
  addressSaved: "Deine Adresse wurde gespeichert.",
  addressRemoved: "Deine Adresse wurde entfernt.",
  howOften: "Wie oft",
  daily: "Höchstens einmal am Tag",
  weekly: "Höchstens einmal pro Woche",
  never: "Nie",
  formats: "Formate",
  savePreferences: "Einstellungen speichern",
  preferencesSaved: "Deine Einstellungen wurden gespeichert.",
  deliveryFailed: "Dorthin wird nichts mehr geschickt, weil die Zustellung fehlgeschlagen ist.",
  deliveryFailedWith:
    "Dorthin wird nichts mehr geschickt, weil die Zustellung fehlgeschlagen ist: {cause}",
  emailRemedy: "Speichere die Adresse noch einmal, um es neu zu versuchen.",

  webhook: "Webhook",
  webhookOffer:
    "Lass dir deine Neuigkeiten in einen Chat oder aufs Handy schicken. Die Adresse muss auf einem dieser Hosts liegen: {hosts}. Lass das Feld leer, um das zu beenden.",
  webhookAddress: "Webhook-Adresse",
  webhookKind: "Dienst",
  webhookByHost: "An der Adresse erkennen",
  webhookDiscord: "Discord",
  webhookSlack: "Slack",
  webhookNtfy: "ntfy",
  webhookJson: "Anderer (JSON)",
  saveWebhook: "Webhook speichern",
  sendTest: "Test senden",
  testedNotSaved: "Der Test wurde zugestellt. Dieser Webhook ist noch nicht gespeichert.",
  webhookSaved: "Dein Webhook wurde gespeichert.",
  webhookRemoved: "Dein Webhook wurde entfernt.",
  webhookRemedy: "Sende einen Test oder speichere die Adresse noch einmal, um es neu zu versuchen.",

  following: "Du folgst",
  downloadCsv: "Meine Filme als CSV herunterladen",
  follow: "Folgen",
  unfollow: "Nicht mehr folgen",
};
