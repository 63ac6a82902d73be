import type { privacy as english } from "../en/privacy.js";
import type { Translation } from "../message.js";

export const privacy: Translation<typeof english> = {
  summary:
    "Puoi consultare {server} senza un account. Le sue pagine non contengono pubblicità né strumenti di analisi.",
  stored: "Cosa viene conservato e per quanto tempo",
  account:
    "Il tuo account contiene il nome utente, il tuo nome se lo indichi, un hash della password se ne hai una, le tue impostazioni (come paese, lingua e fuso orario) e i film e le persone che segui. Viene conservato finché non lo elimini dalla pagina del tuo account.",
  watchlist:
    "Se carichi una watchlist, il file non viene conservato. Le righe che non corrispondono a nessun film restano finché un caricamento successivo non le sostituisce.",
  address:
    "Il tuo indirizzo email, se lo indichi, e le date che ti sono state comunicate vengono conservati finché non rimuovi l’indirizzo o elimini l’account.",
  reminder:
    "Se segui un film via email e non confermi, il tuo indirizzo, il film, il tuo paese, la lingua e il fuso orario vengono cancellati dopo {keptDays}. Un hash dell’indirizzo resta per {hashDays} dall’ultima richiesta o email, così puoi ancora rifiutare altre email.",
  block:
    "Se chiedi di non ricevere mai più email, un hash del tuo indirizzo viene conservato per sempre.",
  code: "Un codice che ti inviamo via email viene conservato come hash, insieme a un hash del tuo indirizzo e al numero di tentativi. Trascorso un giorno dalla scadenza, viene cancellato alla successiva richiesta di un codice da parte di chiunque.",
  webhook:
    "L’indirizzo del tuo webhook, se ne imposti uno, e le date che gli sono state comunicate vengono conservati finché non lo rimuovi o elimini l’account.",
  outbox:
    "Un messaggio per te resta in attesa finché non viene inviato. Se il tuo provider continua a rimandarlo, l’invio viene abbandonato dopo {keptDays}.",
  sites:
    "I siti che autorizzi e le tue chiavi API vengono conservati finché non li revochi. L’accesso di un sito scade dopo {keptDays}.",
  counters:
    "Per limitare gli abusi, i tentativi, come gli accessi e le richieste di email, vengono contati per indirizzo di rete, nome utente o indirizzo email. Un conteggio dura al massimo un giorno. {server} non tiene un proprio registro delle visite, ma il suo fornitore di hosting potrebbe farlo.",
  backups: "I dati cancellati possono restare nei backup del gestore.",
  inBrowser: "Cosa conserva il tuo browser",
  loginCookie: "Un cookie mantiene attivo il tuo accesso per {keptDays}, o finché non esci.",
  languageCookie: "Se scegli una lingua, un cookie la ricorda per {keptDays}.",
  regionCookie: "Se scegli un paese, un cookie lo ricorda per {keptDays}.",
  stepCookies:
    "Durante l’accesso, dei cookie di breve durata ricordano cosa stavi facendo, ad esempio il film che vuoi seguire.",
  widgetStorage:
    "Un widget su un altro sito conserva il tuo accesso e le tue scelte nella memoria che il browser riserva a quel sito.",
  widgetRequests:
    "Se chiedi a un widget le date di un film via email, il browser conserva per quel sito il film per una settimana e il tuo indirizzo finché non chiudi la scheda.",
  others: "Chi altro riceve i dati, e quali",
  toSites:
    "Un sito che autorizzi può leggere e modificare ciò che segui e impostazioni come il tuo paese. Non riceve la tua password né i recapiti dei tuoi avvisi.",
  toPublic:
    "Se rendi pubblica la tua lista, chiunque può vederla. Può vederla anche chiunque abbia il suo link segreto.",
  toRelay:
    "Il provider di posta del gestore riceve il tuo indirizzo email e ogni email destinata a te.",
  toWebhook:
    "Il servizio a cui punta il tuo webhook riceve le tue novità, e viene quindi a sapere cosa segui.",
  toTmdb:
    "TMDB riceve i titoli, i nomi e gli ID che vengono cercati per te, anche da una watchlist. Le richieste partono da questo server, quindi TMDB non viene a sapere chi sei.",
  toImageHosts:
    "Un’immagine ospitata su un altro host viene caricata da lì. Quell’host vede il tuo indirizzo di rete e quale immagine carichi.",
  toTmdbImages: "Le locandine e i ritratti di TMDB vengono caricati in questo modo, da {host}.",
  questions: "Per domande sui tuoi dati, contatta {contact}.",
};
