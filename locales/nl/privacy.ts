import type { privacy as english } from "../en/privacy.js";
import type { Translation } from "../message.js";

export const privacy: Translation<typeof english> = {
  summary:
    "Je kunt {server} zonder account bekijken. De pagina’s bevatten geen advertenties en geen analysetools.",
  stored: "Wat wordt opgeslagen, en hoelang",
  account:
    "Je account bevat je gebruikersnaam, je naam als je die opgeeft, een hash van je wachtwoord als je er een hebt, je instellingen (zoals land, taal en tijdzone) en de films en personen die je volgt. Het blijft bewaard tot je het op je accountpagina verwijdert.",
  watchlist:
    "Van een watchlist die je uploadt, wordt het bestand niet bewaard. Rijen waarbij geen film is gevonden, blijven bewaard tot een latere upload ze vervangt.",
  address:
    "Je e-mailadres, als je dat opgeeft, en de datums die aan je zijn gemeld, blijven bewaard tot je het adres of je account verwijdert.",
  reminder:
    "Als je een film per e-mail volgt en dat niet bevestigt, worden je adres, de film en je land, taal en tijdzone na {keptDays} verwijderd. Een hash van het adres blijft tot {hashDays} na het laatste verzoek of de laatste mail bewaard, zodat je verdere mail nog kunt weigeren.",
  block:
    "Als je vraagt om nooit meer gemaild te worden, wordt een hash van je adres voorgoed bewaard.",
  code: "Een code die naar je wordt gemaild, wordt als hash opgeslagen, samen met een hash van je adres en het aantal pogingen. Als de code een dag verlopen is, wordt hij verwijderd zodra iemand weer een code aanvraagt.",
  webhook:
    "Het adres van je webhook, als je er een instelt, en de datums die daaraan zijn gemeld, blijven bewaard tot je de webhook of je account verwijdert.",
  outbox:
    "Een bericht aan jou blijft bewaard tot het is verstuurd. Als je provider het blijft uitstellen, wordt de verzending na {keptDays} opgegeven.",
  sites:
    "De sites die je toestaat en je API-sleutels worden bewaard tot je ze intrekt. De login van een site verloopt na {keptDays}.",
  counters:
    "Om misbruik te beperken, worden pogingen zoals logins en mailverzoeken geteld per netwerkadres, gebruikersnaam of e-mailadres. Een telling loopt hoogstens een dag. {server} houdt zelf geen logboek van bezoeken bij, maar de hostingprovider mogelijk wel.",
  backups: "Wat is verwijderd, kan in de back-ups van de exploitant blijven staan.",
  inBrowser: "Wat je browser bewaart",
  loginCookie: "Een cookie houdt je {keptDays} ingelogd, of tot je uitlogt.",
  languageCookie: "Als je een taal kiest, onthoudt een cookie die {keptDays}.",
  regionCookie: "Als je een land kiest, onthoudt een cookie dat {keptDays}.",
  stepCookies:
    "Tijdens het inloggen onthouden kortlevende cookies waar je mee bezig was, zoals de film die je wilt volgen.",
  widgetStorage:
    "Een widget op een andere site bewaart je login en je keuzes in de opslag van je browser voor die site.",
  widgetRequests:
    "Als je in een widget de datums van een film per e-mail aanvraagt, bewaart je browser voor die site de film een week en je adres tot je het tabblad sluit.",
  others: "Wie verder wat krijgt",
  toSites:
    "Een site die je toestaat, kan lezen en wijzigen wat je volgt, en ook instellingen zoals je land. De site krijgt je wachtwoord niet en ziet niet waar je meldingen naartoe gaan.",
  toPublic:
    "Als je je lijst openbaar maakt, kan iedereen hem zien. Wie de geheime link heeft, kan dat ook.",
  toRelay: "De mailprovider van de exploitant krijgt je e-mailadres en elke mail aan jou.",
  toWebhook: "De dienst achter je webhook krijgt je nieuws en komt zo te weten wat je volgt.",
  toTmdb:
    "TMDB krijgt de titels, namen en id’s die voor je worden opgezocht, ook die uit een watchlist. Deze server vraagt ze op, dus TMDB komt niet te weten wie je bent.",
  toImageHosts:
    "Een afbeelding die op een andere host staat, wordt daarvandaan geladen. Die host ziet je netwerkadres en welke afbeelding je laadt.",
  toTmdbImages: "Posters en portretten van TMDB worden op deze manier geladen, van {host}.",
  questions: "Neem voor vragen over je gegevens contact op met {contact}.",
};
