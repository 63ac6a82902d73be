import type { reminders as english } from "../en/reminders.js";
import type { Translation } from "../message.js";

export const reminders: Translation<typeof english> = {
  emailLabel: "Je e-mailadres",
  formHint: "We mailen je als de film uitkomt. Je hebt geen wachtwoord nodig.",
  formHintOut:
    "De film is al uit. We mailen je over elke volgende release. Je hebt geen wachtwoord nodig.",
  formHintClosed:
    "Registreren is niet mogelijk op deze server, dus dit werkt alleen met het adres van een bestaand account.",
  logInAndFollow: "Inloggen",
  haveAccount: "Heb je al een account? {button}",
  sentTitle: "Kijk in je mail",
  lookInMail: "Open onze nieuwste mail en druk op ‘Bevestigen’. Tot die tijd volg je nog niets.",
  addressGiven: "Je hebt het adres {address} opgegeven.",
  backToFilm: "Terug naar de film",
  backToList: "Terug naar de lijst",
  noMail: "Deze server verstuurt geen mail, dus je kunt geen herinneringen instellen.",
  tmdbAway: "TMDB is niet bereikbaar om deze film op te zoeken. Probeer het zo opnieuw.",
  alertsByMail: "We mailen je als er nieuws is.",
  alertsByWebhook: "We sturen het nieuws naar je webhook.",
  confirmFirst: "Open de link die we naar {address} hebben gestuurd om meldingen te krijgen.",
  noAlerts: "Er is geen melding ingesteld, dus je krijgt geen bericht. {link}",
  setUpMail: "Meldingen per mail instellen",
  subscribe: "In agenda zetten",
  mailSubject: "Bevestig dat je {title} wilt volgen",
  mailHeading: "{title} volgen?",
  mailWhy:
    "Iemand, waarschijnlijk jij, heeft ons gevraagd dit adres te mailen als {title} uitkomt.",
  mailWhyOut:
    "{title} is al uit. Iemand, waarschijnlijk jij, heeft ons gevraagd dit adres te mailen over elke volgende release.",
  mailMore: {
    one: "Er wacht nog één film, en met dezelfde link volg je ze allebei.",
    other: "Er wachten nog {count} films, en met dezelfde link volg je ze allemaal.",
  },
  mailOtherwise: {
    one: "Was jij dit niet, dan hoef je niets te doen. Het verzoek verloopt over een dag.",
    other: "Was jij dit niet, dan hoef je niets te doen. Het verzoek verloopt over {count} dagen.",
  },
  confirm: "Bevestigen",
  confirmTitle: { one: "Deze film volgen?", other: "Deze {count} films volgen?" },
  makesAccount:
    "We mailen naar {address} op de releasedatum, en als een datum bekend wordt of verschuift. Je krijgt hiermee een account waarvoor geen wachtwoord nodig is.",
  makesAccountOut:
    "Wat je hebt gekozen is al uit. We mailen naar {address} over elke volgende release. Je krijgt hiermee een account waarvoor geen wachtwoord nodig is.",
  withCountry: "Je land wordt: {country}.",
  otherCountry: "Je account krijgt de datums van dit land: {country}.",
  useCountry: "Mijn land wijzigen in {country}",
  withZone: "Je tijdzone wordt: {zone}.",
  addsToAccount: {
    one: "Hiermee voeg je de film toe aan je account. Verder verandert er niets.",
    other: "Hiermee voeg je de films toe aan je account. Verder verandert er niets.",
  },
  signUpClosed:
    "Registreren is niet mogelijk op deze server en geen enkel account heeft dit adres bevestigd, dus je kunt er niets mee volgen.",
  followedTitle: { one: "Je volgt deze film", other: "Je volgt deze {count} films" },
  nothingFollowed: "Je bent niets gaan volgen",
  answeredTitle: "Al bevestigd",
  answered: "Je keuze is opgeslagen en je hoeft niets meer te doen.",
  filmGone: "{title} is niet meer te vinden en wordt dus niet gevolgd.",
  willMail:
    "We mailen naar {address} als een film uitkomt, en als de datum bekend wordt of verschuift.",
  willMailOut:
    "Wat je hebt gekozen is al uit. We mailen naar {address} over elke volgende release.",
  mailOff: "Mail staat uit voor je account, dus we mailen je niet. Je kunt dat wijzigen op {link}.",
  mailEnded:
    "Mail naar je adres kwam niet aan en is gestopt, dus we mailen je niet. Geef het opnieuw op via {link}.",
  accountPage: "je accountpagina",
  block: "Mail mij nooit meer",
  blockTitle: "Onze mails stopzetten",
  blockQuestion:
    "Wil je onze mails niet? Hiermee stop je deze verzoeken voorgoed, en ook alle filmmeldingen naar dit adres.",
  blockedTitle: "We mailen je niet meer",
  blocked: "Dit adres krijgt geen verzoeken meer om een film te volgen, en ook geen meldingen.",
  comeBack:
    "Wil je terugkomen, log dan in of registreer je, en zet mail naar dit adres aan op {link}.",
  stopFilm: "Deze film niet meer volgen",
  stopQuestion: "De mails over {title} stopzetten? Voor je andere films verandert er niets.",
  unfollow: "{title} ontvolgen",
  stoppedTitle: "Je volgt deze film niet meer",
  stopped: "Je volgt {title} niet meer.",
  notStoppedTitle: "Je volgt iemand die aan deze film meewerkt",
  stillByPerson:
    "Je volgt {title} zelf niet, maar je krijgt er nieuws over tot je die persoon ontvolgt.",
};
