import type { reminders as english } from "../en/reminders.js";
import type { Translation } from "../message.js";

export const reminders: Translation<typeof english> = {
  emailLabel: "Il tuo indirizzo email",
  formHint: "Ti invieremo un’email quando esce. Non serve una password.",
  formHintOut: "È già uscito. Ti scriveremo per ogni altra uscita. Non serve una password.",
  formHintClosed:
    "Le registrazioni su questo server sono chiuse, quindi funziona solo con l’indirizzo di un account esistente.",
  logInAndFollow: "Accedi",
  haveAccount: "Hai già un account? {button}",
  sentTitle: "Controlla la posta",
  lookInMail:
    "Apri la nostra ultima email e premi “Conferma”. Solo allora inizierai a seguire il film.",
  addressGiven: "Hai indicato l’indirizzo {address}.",
  backToFilm: "Torna al film",
  backToList: "Torna all’elenco",
  noMail: "Questo server non invia email, quindi non puoi attivare avvisi.",
  tmdbAway: "Impossibile raggiungere TMDB per cercare questo film. Riprova tra poco.",
  alertsByMail: "Ti invieremo un’email quando ci sono novità.",
  alertsByWebhook: "Invieremo le novità al tuo webhook.",
  confirmFirst: "Per ricevere gli avvisi, apri il link che abbiamo inviato a {address}.",
  noAlerts: "Non hai attivato avvisi, quindi non riceverai nulla. {link}",
  setUpMail: "Attiva gli avvisi via email",
  subscribe: "Aggiungi al calendario",
  mailSubject: "Conferma per seguire “{title}”",
  mailHeading: "Vuoi seguire “{title}”?",
  mailWhy:
    "Qualcuno, probabilmente tu, ci ha chiesto di scrivere a questo indirizzo quando esce “{title}”.",
  mailWhyOut:
    "“{title}” è già uscito. Qualcuno, probabilmente tu, ci ha chiesto di scrivere a questo indirizzo per ogni altra uscita.",
  mailMore: {
    one: "C’è un altro film in attesa: con lo stesso link li segui entrambi.",
    other: "Ci sono altri {count} film in attesa: con lo stesso link li segui tutti.",
  },
  mailOtherwise: {
    one: "Se non l’hai chiesto tu, non fare nulla. La richiesta scade tra un giorno.",
    other: "Se non l’hai chiesto tu, non fare nulla. La richiesta scade tra {count} giorni.",
  },
  confirm: "Conferma",
  confirmTitle: { one: "Vuoi seguire questo film?", other: "Vuoi seguire questi {count} film?" },
  makesAccount:
    "Scriveremo all’indirizzo {address} il giorno dell’uscita e quando una data viene fissata o spostata. In questo modo crei un account che non richiede una password.",
  makesAccountOut:
    "Quello che hai scelto è già uscito. Scriveremo all’indirizzo {address} per ogni altra uscita. In questo modo crei un account che non richiede una password.",
  withCountry: "Il tuo paese sarà: {country}.",
  otherCountry: "Il tuo account riceve le date di questo paese: {country}.",
  useCountry: "Cambia il mio paese: {country}",
  withZone: "Il tuo fuso orario sarà: {zone}.",
  addsToAccount: {
    one: "Il film verrà aggiunto al tuo account. Non cambia nient’altro.",
    other: "I film verranno aggiunti al tuo account. Non cambia nient’altro.",
  },
  signUpClosed:
    "Le registrazioni su questo server sono chiuse e nessun account ha confermato questo indirizzo, quindi non puoi usarlo per seguire film.",
  followedTitle: { one: "Ora segui questo film", other: "Ora segui questi {count} film" },
  nothingFollowed: "Nessun film aggiunto ai seguiti",
  answeredTitle: "Già confermato",
  answered: "La tua scelta è salvata e non c’è altro da fare.",
  filmGone: "Non troviamo più “{title}”, quindi non è stato aggiunto ai seguiti.",
  willMail:
    "Scriveremo all’indirizzo {address} quando un film esce e quando la sua data viene fissata o spostata.",
  willMailOut:
    "Quello che hai scelto è già uscito. Scriveremo all’indirizzo {address} per ogni altra uscita.",
  mailOff:
    "Le email del tuo account sono disattivate, quindi non ti scriveremo. Puoi riattivarle nella {link}.",
  mailEnded:
    "L’invio al tuo indirizzo non è riuscito ed è stato interrotto, quindi non ti scriveremo. Inserisci di nuovo l’indirizzo nella {link}.",
  accountPage: "pagina del tuo account",
  block: "Non voglio più email",
  blockTitle: "Interrompi le nostre email",
  blockQuestion:
    "Non vuoi le nostre email? Così blocchi per sempre queste richieste, e anche ogni avviso sui film a questo indirizzo.",
  blockedTitle: "Non ti scriveremo più",
  blocked: "Questo indirizzo non riceverà più richieste di seguire un film, né avvisi.",
  comeBack: "Se cambi idea, accedi o registrati e attiva le email a questo indirizzo nella {link}.",
  stopFilm: "Non seguire più questo film",
  stopQuestion:
    "Vuoi interrompere le email su “{title}”? Per gli altri tuoi film non cambia nulla.",
  unfollow: "Non seguire più {title}",
  stoppedTitle: "Non segui più questo film",
  stopped: "Non segui più “{title}”.",
  notStoppedTitle: "Stai seguendo una persona di questo film",
  stillByPerson:
    "Non segui direttamente “{title}”, ma ne riceverai le novità finché segui quella persona.",
};
