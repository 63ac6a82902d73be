import type { errors as english } from "../en/errors.js";
import type { Translation } from "../message.js";

export const errors: Translation<typeof english> = {
  title_400: "Ungültige Anfrage",
  title_401: "Nicht angemeldet",
  title_403: "Nicht erlaubt",
  title_404: "Nicht gefunden",
  title_405: "Methode nicht erlaubt",
  title_413: "Zu viele Daten",
  title_415: "Unbekanntes Datenformat",
  title_422: "Das hat nicht geklappt",
  title_429: "Zu viele Anfragen",
  title_500: "Serverfehler",
  title_503: "Gerade nicht verfügbar",
  title_other: "Fehler",
  go_home: "Zur Startseite",

  any_400: "Die Anfrage lässt sich nicht lesen.",
  any_404: "Das gibt es nicht oder nicht mehr.",
  any_413: "Die gesendeten Daten sind zu groß.",
  any_422: "Das ließ sich nicht ausführen. Bitte prüfe deine Angaben.",
  any_429: "Es gibt gerade zu viele Anfragen. Versuch es gleich noch einmal.",
  any_503: "Der Server kann das gerade nicht erledigen. Versuch es gleich noch einmal.",

  server_failed: "Auf dem Server ist ein Fehler aufgetreten. Der Grund steht in seinem Protokoll.",
  nothing_here: "Unter dieser Adresse gibt es nichts.",
  wrong_method: "Diese Adresse nimmt {allowed} an, aber nicht {method}.",
  wrong_override: "_method muss put, patch oder delete sein.",
  wrong_type: "Sende application/json oder application/x-www-form-urlencoded.",
  not_json: "Der Inhalt der Anfrage ist kein gültiges JSON.",
  not_object: "Sende „{resource}“ als JSON-Objekt.",
  cut_off: "Die Anfrage ist unvollständig angekommen.",
  cross_site_form:
    "Dieses Formular wurde von einer anderen Website gesendet, deshalb ist nichts passiert.",
  cross_site_password:
    "Von der Seite einer anderen Website wird nie ein Passwort angenommen. Verwende /authorize.",
  bad_authorization:
    "Die Website, von der du kommst, hat die Anmeldung fehlerhaft angefordert. Sie braucht eine eigene http(s)-Adresse und eine PKCE-Challenge.",
  not_administrator: "Das dürfen nur Administratoren.",
  sign_up_closed: "Auf diesem Server kann man sich nicht registrieren.",
  wrong_credentials: "Benutzername und Passwort passen nicht zusammen.",
  wrong_password: "Das aktuelle Passwort ist falsch.",
  wrong_key: "Dieser Schlüssel ist falsch, abgelaufen oder widerrufen.",
  password_changed: "Das Passwort wurde gerade geändert. Melde dich neu an.",
  dead_link: "Dieser Link ist falsch, schon benutzt oder abgelaufen.",
  dead_link_title: "Dieser Link funktioniert nicht mehr",
  follow_again: "Such den Film und folge ihm noch einmal",
  ask_again: "Neuen Link anfordern",
  open_account: "Prüfe deine E-Mail-Einstellungen auf deiner Kontoseite",
  login_taken: "Dieser Benutzername ist schon vergeben.",
  login_is_address:
    "Ein Benutzername darf keine E-Mail-Adresse sein, deshalb steht sie jetzt im Adressfeld. Wähle einen Benutzernamen, etwa deinen Vornamen.",
  login_is_address_no_mail:
    "Ein Benutzername darf keine E-Mail-Adresse sein, und dieser Server verschickt keine E-Mails. Wähle einen anderen, etwa deinen Vornamen.",
  wrong_code:
    "Dieser Code ist falsch, schon benutzt oder abgelaufen. Prüfe ihn oder fordere einen neuen an.",
  code_not_needed: "Dein Konto hat ein Passwort. Verwende es anstelle eines Codes.",
  no_mail_for_code:
    "Dieser Server verschickt gerade keine E-Mails. Bitte die Betreiber um einen Link, mit dem du ein Passwort festlegen kannst.",
  only_way_in:
    "Nur mit dieser Adresse kannst du dich anmelden. Füge zuerst ein Passwort hinzu oder lösche das Konto.",
  no_mail: "Du kannst keine E-Mail-Adresse angeben, weil dieser Server keine E-Mails verschickt.",
  no_format: "Wähle mindestens ein Format aus. Wenn du keine E-Mails möchtest, wähle „Nie“.",
  last_administrator: "Das letzte Administratorkonto kann nicht gelöscht werden.",
  key_limit:
    "Du hast schon {most} API-Schlüssel mit verschiedenen Namen, mehr geht nicht. Widerrufe zuerst einen auf deiner Kontoseite.",
  site_limit:
    "Du hast schon {most} Websites zugelassen, mehr geht nicht. Widerrufe zuerst eine auf deiner Kontoseite.",
  interest_limit: "Du kannst höchstens {most} Einträgen folgen.",

  no_such_movie: "Diesen Film gibt es hier nicht.",
  no_such_person: "Diese Person gibt es hier nicht.",
  no_such_user: "Dieses Konto gibt es hier nicht.",
  no_such_address: "Du hast keine E-Mail-Adresse angegeben.",
  no_such_webhook: "Du hast keinen Webhook angegeben.",

  too_many_sign_ups:
    "Zu viele Registrierungen von dieser Adresse: Erlaubt sind {most} in {periodMinutes}. Versuch es in {wait} Min. noch einmal.",
  too_many_logins:
    "Zu viele fehlgeschlagene Anmeldungen: Erlaubt sind {most} in {periodMinutes}. Versuch es in {wait} Min. noch einmal.",
  too_many_mails_asked:
    "Zu viele von dieser Adresse angeforderte E-Mails: Erlaubt sind {most} in {periodMinutes}. Versuch es in {wait} Min. noch einmal.",
  too_many_confirmations:
    "Zu viele Bestätigungsmails: Erlaubt sind {most} in {periodMinutes}. Versuch es in {wait} Min. noch einmal.",
  too_many_resets:
    "Zu viele E-Mails an diese Adresse: Erlaubt sind {most} in {periodMinutes}. Versuch es in {wait} Min. noch einmal.",
  too_many_codes:
    "Zu viele angeforderte Codes: Erlaubt sind {most} in {periodMinutes}. Versuch es in {wait} Min. noch einmal.",
  too_many_for_mailbox:
    "Dieses Postfach hat zu viele noch unbestätigte E-Mails von uns. Versuche es in {wait} Min. noch einmal.",
  too_many_from_network:
    "Aus deinem Netzwerk kamen zu viele Anfragen. Versuche es in {wait} Min. noch einmal.",
  too_many_on_server:
    "Dieser Server wartet auf zu viele Bestätigungen von E-Mails. Versuche es in {wait} Min. noch einmal.",
  too_many_films_waiting:
    "Für diese Adresse warten zu viele Filme. Drücke zuerst in unserer neuesten E-Mail auf „Bestätigen“.",
  password_first:
    "Der Code stimmt. Melde dich dieses eine Mal mit deinem Passwort an, danach funktionieren Codes. Wenn du keines hast, wähle „Passwort vergessen?“.",
  too_many_wrong_codes:
    "Zu viele falsche Codes: Erlaubt sind {most} am Tag. Versuch es in {wait} Std. noch einmal. Ein Passwort und „Passwort vergessen?“ funktionieren weiterhin.",
  too_many_tests:
    "Zu viele Tests: Erlaubt sind {most} in {periodMinutes}. Versuch es in {wait} Min. noch einmal.",

  field_login: "Benutzername",
  field_code: "Code",
  field_password: "Passwort",
  field_current_password: "Aktuelles Passwort",
  field_email: "E-Mail-Adresse",
  field_webhook_url: "Webhook-Adresse",
  field_webhook_kind: "Dienst",
  field_name: "Name",
  field_frequency: "Wie oft",
  field_language: "Sprache",
  field_time_zone: "Zeitzone",
  field_query: "Suche",

  fault_blank: "Das Feld „{field}“ darf nicht leer sein.",
  fault_not_text: "Das Feld „{field}“ muss Text enthalten.",
  fault_too_long: "Das Feld „{field}“ darf höchstens {most} Zeichen enthalten.",
  fault_too_short: "Das Feld „{field}“ muss mindestens {least} Zeichen enthalten.",
  fault_not_number_from: "„{field}“ muss eine ganze Zahl ab {least} sein.",
  fault_not_number_between: "„{field}“ muss eine ganze Zahl von {least} bis {most} sein.",
  fault_not_id_list: "„{field}“ muss eine Liste von höchstens {most} IDs sein.",
  fault_not_boolean: "„{field}“ muss true oder false sein.",
  fault_not_day: "„{field}“ muss ein Datum der Form JJJJ-MM-TT sein.",
  fault_not_region: "„{field}“ muss ein Ländercode aus zwei Buchstaben sein, etwa DE oder AT.",
  fault_not_language: "„{field}“ muss ein Sprachcode sein, etwa de oder pt-BR.",
  fault_not_time_zone: "„{field}“ muss der Name einer Zeitzone sein, etwa Europe/Berlin.",
  fault_not_web_address: "Das Feld „{field}“ muss eine http(s)-Adresse enthalten.",
  fault_not_email: "Das ist keine vollständige E-Mail-Adresse. Prüfe sie auf Tippfehler.",
  fault_not_login: "Das Feld „{field}“ darf nur Buchstaben, Ziffern und . _ @ + - enthalten.",
  fault_has_credentials: "Das Feld „{field}“ darf weder Benutzernamen noch Passwort enthalten.",
  fault_not_webhook_kind: "„{field}“ muss discord, slack, ntfy oder json sein.",
  fault_not_https: "Die Adresse im Feld „{field}“ muss mit https beginnen.",
  fault_other_host: "Die Adresse im Feld „{field}“ muss auf einem dieser Hosts liegen: {hosts}.",
  fault_not_offered: "Das Feld „{field}“ lässt sich auf diesem Server nicht verwenden.",
  fault_other: "Die Angabe für „{field}“ ist ungültig oder zu lang.",
};
