import type { codes as english } from "../en/codes.js";
import type { Translation } from "../message.js";

export const codes: Translation<typeof english> = {
  send: "Mail mij een code",
  orPassword: "Of gebruik een wachtwoord",
  onItsWay:
    "Als een account {address} heeft bevestigd, is er een code onderweg. Vul die hier binnen {validMinutes} in.",
  code: "Code",
  continue: "Doorgaan",
  startOver: "Geen code? Controleer het adres en vraag een nieuwe aan",
  chooseTitle: "Kies een account",
  choose: "Meerdere accounts hebben dit adres. Herinneringen gaan naar het eerste.",
  sent: "Er is een code onderweg naar {address}. Die is {validMinutes} geldig, voor één wijziging.",
  needed: "Hiervoor is een nieuwe code nodig.",
  addPasswordTitle: "Wachtwoord toevoegen",
  addPasswordOffer: "Je logt in met een code en hebt geen wachtwoord nodig.",
  passwordAdded:
    "Je wachtwoord is ingesteld. Vul je e-mailadres in als gebruikersnaam om ermee in te loggen. Je oude geheime links werken niet meer.",
  newAddressWaits:
    "Open de link die we naar {address} hebben gestuurd. Tot die tijd blijft je huidige adres in gebruik.",
  yourUsername: "Dit account heeft nu geen adres. De gebruikersnaam is {login}.",
  mailSubject: "Je code voor {server}",
  mailHeading: "Je code",
  mailWhyLogin:
    "Vul deze code in op {site} om in te loggen, in de browser waarin je hem hebt aangevraagd. Hij werkt één keer en is {validMinutes} geldig. Geef hem aan niemand.",
  mailWhyChange:
    "Met deze code kun je op {site} je adres wijzigen, een wachtwoord toevoegen of je account verwijderen. Hij werkt één keer en is {validMinutes} geldig. Geef hem aan niemand.",
  mailOtherwiseLogin:
    "Heb je hier niet om gevraagd, dan hoef je niets te doen. Zonder de code kan niemand inloggen.",
  mailOtherwiseChange:
    "Heb je hier niet om gevraagd, dan is iemand anders ingelogd op je account. Kies ‘Wachtwoord vergeten?’ op de inlogpagina om diegene uit te loggen.",
};
