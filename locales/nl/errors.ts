import type { errors as english } from "../en/errors.js";
import type { Translation } from "../message.js";

export const errors: Translation<typeof english> = {
  title_400: "Ongeldig verzoek",
  title_401: "Niet ingelogd",
  title_403: "Geen toegang",
  title_404: "Niet gevonden",
  title_405: "Methode niet toegestaan",
  title_413: "Verzoek te groot",
  title_415: "Mediatype niet ondersteund",
  title_422: "Verzoek niet te verwerken",
  title_429: "Te veel verzoeken",
  title_500: "Interne serverfout",
  title_503: "Dienst niet beschikbaar",
  title_other: "Fout",
  go_home: "Naar de startpagina",
  any_400: "Het verzoek kan niet worden gelezen.",
  any_404: "Dit bestaat niet, of niet meer.",
  any_413: "Wat is verstuurd, is te groot.",
  any_422: "Dit is niet gelukt. Controleer wat je hebt ingevuld.",
  any_429: "Er zijn te veel verzoeken. Probeer het zo opnieuw.",
  any_503: "De server kan dit nu niet doen. Probeer het zo opnieuw.",
  server_failed: "Er ging iets mis op de server. De oorzaak staat in het logboek.",
  nothing_here: "Op dit adres staat niets.",
  wrong_method: "Dit adres accepteert {allowed}, geen {method}.",
  wrong_override: "_method moet put, patch of delete zijn.",
  wrong_type: "Stuur application/json of application/x-www-form-urlencoded.",
  not_json: "De inhoud van het verzoek is geen geldige JSON.",
  not_object: "Stuur {resource} als JSON-object.",
  cut_off: "De inhoud van het verzoek is afgebroken.",
  cross_site_form: "Dit formulier is vanaf een andere site verstuurd, dus er is niets gedaan.",
  cross_site_password:
    "Een wachtwoord wordt nooit geaccepteerd vanaf een pagina van een andere site. Gebruik /authorize.",
  bad_authorization:
    "De site die je hierheen stuurde, vroeg de login aan op een manier die niet kan werken. Die site heeft een eigen http(s)-adres en een PKCE-challenge nodig.",
  not_administrator: "Alleen een beheerder mag dit doen.",
  sign_up_closed: "Registreren is niet mogelijk op deze server.",
  wrong_credentials: "De gebruikersnaam en het wachtwoord horen niet bij elkaar.",
  wrong_password: "Het huidige wachtwoord is onjuist.",
  wrong_key: "Deze sleutel is onjuist, verlopen of ingetrokken.",
  password_changed: "Het wachtwoord is zojuist gewijzigd. Log opnieuw in.",
  dead_link: "Deze link is onjuist, al gebruikt of verlopen.",
  dead_link_title: "Deze link werkt niet meer",
  follow_again: "Zoek de film en volg hem opnieuw",
  ask_again: "Vraag een nieuwe link aan",
  open_account: "Bekijk je e-mailinstellingen op je accountpagina",
  login_taken: "Deze gebruikersnaam is al in gebruik.",
  login_is_address:
    "Een gebruikersnaam mag geen e-mailadres zijn, dus we hebben het in het adresveld gezet. Kies een gebruikersnaam, bijvoorbeeld je voornaam.",
  login_is_address_no_mail:
    "Een gebruikersnaam mag geen e-mailadres zijn, en deze server verstuurt geen mail. Kies een andere, bijvoorbeeld je voornaam.",
  wrong_code:
    "Deze code is onjuist, al gebruikt of verlopen. Controleer hem of vraag een nieuwe aan.",
  code_not_needed: "Je account heeft een wachtwoord. Gebruik dat in plaats van een code.",
  no_mail_for_code:
    "Deze server verstuurt nu geen mail. Vraag de beheerder om een link waarmee je een wachtwoord instelt.",
  only_way_in:
    "Dit adres is je enige manier om in te loggen. Voeg eerst een wachtwoord toe of verwijder het account.",
  no_mail: "Je kunt geen e-mailadres instellen: deze server verstuurt geen mail.",
  no_format: "Vink minstens één releasevorm aan. Wil je geen mail, kies dan ‘Nooit’.",
  last_administrator: "Deze gebruiker is de laatste beheerder en kan niet worden verwijderd.",
  key_limit:
    "Het account heeft de limiet van {most} API-sleutels met verschillende namen bereikt. Trek er eerst een in op je accountpagina.",
  site_limit:
    "Het account heeft de limiet van {most} toegestane sites bereikt. Trek er eerst een in op je accountpagina.",
  interest_limit: "Je kunt niet meer dan {most} films en personen volgen.",
  no_such_movie: "Deze film bestaat niet.",
  no_such_person: "Deze persoon bestaat niet.",
  no_such_user: "Deze gebruiker bestaat niet.",
  no_such_address: "Dit adres bestaat niet.",
  no_such_webhook: "Deze webhook bestaat niet.",
  too_many_sign_ups:
    "Te veel registraties vanaf dit adres: de limiet is {most} per {periodMinutes}. Probeer het over {wait} min opnieuw.",
  too_many_logins:
    "Te veel mislukte inlogpogingen: de limiet is {most} per {periodMinutes}. Probeer het over {wait} min opnieuw.",
  too_many_mails_asked:
    "Te veel mails aangevraagd vanaf dit adres: de limiet is {most} per {periodMinutes}. Probeer het over {wait} min opnieuw.",
  too_many_confirmations:
    "Te veel bevestigingsmails: de limiet is {most} per {periodMinutes}. Probeer het over {wait} min opnieuw.",
  too_many_resets:
    "Te veel mails naar dit adres: de limiet is {most} per {periodMinutes}. Probeer het over {wait} min opnieuw.",
  too_many_codes:
    "Te veel codes aangevraagd: de limiet is {most} per {periodMinutes}. Probeer het over {wait} min opnieuw.",
  too_many_for_mailbox:
    "Deze mailbox heeft te veel e-mails van ons die nog niet zijn bevestigd. Probeer het over {wait} min. opnieuw.",
  too_many_from_network:
    "Er zijn te veel verzoeken van je netwerk gekomen. Probeer het over {wait} min. opnieuw.",
  too_many_on_server:
    "Deze server wacht op de bevestiging van te veel e-mails. Probeer het over {wait} min. opnieuw.",
  too_many_films_waiting:
    "Er wachten te veel films voor dit adres. Druk eerst op Bevestigen in onze laatste e-mail.",
  password_first:
    "De code klopt. Log deze ene keer in met je wachtwoord, daarna werken codes. Heb je er geen, kies dan ‘Wachtwoord vergeten?’.",
  too_many_wrong_codes:
    "Te veel onjuiste codes: de limiet is {most} per dag. Probeer het over {wait} uur opnieuw. Een wachtwoord werkt nog wel, en ‘Wachtwoord vergeten?’ ook.",
  too_many_tests:
    "Te veel tests: de limiet is {most} per {periodMinutes}. Probeer het over {wait} min opnieuw.",
  field_login: "Gebruikersnaam",
  field_code: "Code",
  field_password: "Wachtwoord",
  field_current_password: "Huidig wachtwoord",
  field_email: "E-mailadres",
  field_webhook_url: "Webhookadres",
  field_webhook_kind: "Soort webhook",
  field_name: "Naam",
  field_frequency: "Frequentie",
  field_language: "Taal",
  field_time_zone: "Tijdzone",
  field_query: "Zoekopdracht",
  fault_blank: "{field} mag niet leeg zijn.",
  fault_not_text: "{field} moet tekst zijn.",
  fault_too_long: "{field} is te lang (hoogstens {most} tekens).",
  fault_too_short: "{field} is te kort (minstens {least} tekens).",
  fault_not_number_from: "{field} moet een geheel getal vanaf {least} zijn.",
  fault_not_number_between: "{field} moet een geheel getal van {least} tot en met {most} zijn.",
  fault_not_id_list: "{field} moet een lijst van hoogstens {most} id’s zijn.",
  fault_not_boolean: "{field} moet true of false zijn.",
  fault_not_day: "{field} moet een datum zijn, in de vorm JJJJ-MM-DD.",
  fault_not_region: "{field} moet een landcode van twee letters zijn, zoals US of GB.",
  fault_not_language: "{field} moet een taalcode zijn, zoals de of pt-BR.",
  fault_not_time_zone: "{field} moet de naam van een tijdzone zijn, zoals Europe/Berlin.",
  fault_not_web_address: "{field} moet een http(s)-adres zijn.",
  fault_not_email: "Dat is geen volledig e-mailadres. Controleer het op typefouten.",
  fault_not_login: "{field} mag alleen bestaan uit letters, cijfers en . _ @ + -",
  fault_has_credentials: "{field} mag geen gebruikersnaam of wachtwoord bevatten.",
  fault_not_webhook_kind: "{field} moet discord, slack, ntfy of json zijn.",
  fault_not_https: "{field} moet https gebruiken.",
  fault_other_host: "{field} moet op een van deze hosts staan: {hosts}.",
  fault_not_offered: "{field} kan op deze server niet worden ingesteld.",
  fault_other: "{field} is ongeldig.",
};
