import type { errors as english } from "../en/errors.js";
import type { Translation } from "../message.js";

export const errors: Translation<typeof english> = {
  title_400: "Richiesta non valida",
  title_401: "Accesso richiesto",
  title_403: "Accesso negato",
  title_404: "Pagina non trovata",
  title_405: "Metodo non consentito",
  title_413: "Troppi dati",
  title_415: "Formato non supportato",
  title_422: "Operazione non riuscita",
  title_429: "Troppe richieste",
  title_500: "Errore del server",
  title_503: "Servizio non disponibile",
  title_other: "Errore",
  go_home: "Vai alla pagina iniziale",
  any_400: "Impossibile leggere la richiesta.",
  any_404: "Questo contenuto non esiste, o non esiste più.",
  any_413: "I dati inviati sono troppo grandi.",
  any_422: "L’operazione non è riuscita. Controlla i dati inseriti.",
  any_429: "Ci sono troppe richieste. Riprova tra poco.",
  any_503: "Al momento il server non può farlo. Riprova tra poco.",
  server_failed: "Si è verificato un errore del server. Il motivo è nel suo log.",
  nothing_here: "A questo indirizzo non c’è nulla.",
  wrong_method: "Questo indirizzo accetta {allowed}, non {method}.",
  wrong_override: "_method deve essere put, patch o delete.",
  wrong_type: "Invia application/json o application/x-www-form-urlencoded.",
  not_json: "Il corpo della richiesta non è JSON valido.",
  not_object: "Invia la risorsa {resource} come oggetto JSON.",
  cut_off: "Il corpo della richiesta è troncato.",
  cross_site_form:
    "Questo modulo è stato inviato da un altro sito, quindi non è stato fatto nulla.",
  cross_site_password:
    "Non accettiamo mai una password dalla pagina di un altro sito. Usa /authorize.",
  bad_authorization:
    "Il sito da cui arrivi ha chiesto l’accesso in un modo che non può funzionare. Gli servono un proprio indirizzo http(s) e una challenge PKCE.",
  not_administrator: "Solo un amministratore può farlo.",
  sign_up_closed: "Le registrazioni su questo server sono chiuse.",
  wrong_credentials: "Nome utente o password errati.",
  wrong_password: "La password attuale è errata.",
  wrong_key: "Questa chiave è errata, scaduta o revocata.",
  password_changed: "La password è appena stata cambiata. Accedi di nuovo.",
  dead_link: "Questo link è errato, già usato o scaduto.",
  dead_link_title: "Questo link non funziona più",
  follow_again: "Cerca il film e seguilo di nuovo",
  ask_again: "Chiedi un nuovo link",
  open_account: "Controlla le impostazioni email nella pagina del tuo account",
  login_taken: "Questo nome utente è già in uso.",
  login_is_address:
    "Il nome utente non può essere un indirizzo email, quindi l’abbiamo spostato nel campo dell’indirizzo. Scegli un nome utente, ad esempio il tuo nome.",
  login_is_address_no_mail:
    "Il nome utente non può essere un indirizzo email, e questo server non invia email. Scegline un altro, ad esempio il tuo nome.",
  wrong_code: "Questo codice è errato, già usato o scaduto. Controllalo o richiedine uno nuovo.",
  code_not_needed: "Il tuo account ha una password: usala al posto del codice.",
  no_mail_for_code:
    "Al momento questo server non invia email. Chiedi all’amministratore un link per impostare una password.",
  only_way_in:
    "Questo indirizzo è il tuo unico modo per accedere. Prima aggiungi una password, oppure elimina l’account.",
  no_mail: "Impossibile impostare l’indirizzo: questo server non invia email.",
  no_format: "Seleziona almeno un formato. Per non ricevere email, scegli “Mai”.",
  last_administrator: "Questo utente è l’ultimo amministratore e non può essere rimosso.",
  key_limit:
    "L’account ha raggiunto il limite di {most} chiavi API con nomi diversi. Prima revocane una nella pagina del tuo account.",
  site_limit:
    "L’account ha raggiunto il limite di {most} siti autorizzati. Prima revocane uno nella pagina del tuo account.",
  interest_limit: "I film e le persone che segui supererebbero il limite di {most}.",
  no_such_movie: "Questo film non esiste.",
  no_such_person: "Questa persona non esiste.",
  no_such_user: "Questo utente non esiste.",
  no_such_address: "Questo indirizzo non esiste.",
  no_such_webhook: "Questo webhook non esiste.",
  too_many_sign_ups:
    "Troppe registrazioni da questo indirizzo: il limite è {most} in {periodMinutes}. Riprova tra {wait} min.",
  too_many_logins:
    "Troppi accessi non riusciti: il limite è {most} in {periodMinutes}. Riprova tra {wait} min.",
  too_many_mails_asked:
    "Troppe email richieste da questo indirizzo: il limite è {most} in {periodMinutes}. Riprova tra {wait} min.",
  too_many_confirmations:
    "Troppe email di conferma: il limite è {most} in {periodMinutes}. Riprova tra {wait} min.",
  too_many_resets:
    "Troppe email a questo indirizzo: il limite è {most} in {periodMinutes}. Riprova tra {wait} min.",
  too_many_codes:
    "Troppi codici richiesti: il limite è {most} in {periodMinutes}. Riprova tra {wait} min.",
  too_many_for_mailbox:
    "Questa casella ha troppe nostre email non ancora confermate. Riprova tra {wait} min.",
  too_many_from_network: "Sono arrivate troppe richieste dalla tua rete. Riprova tra {wait} min.",
  too_many_on_server:
    "Questo server ha troppe email in attesa di conferma. Riprova tra {wait} min.",
  too_many_films_waiting:
    "Troppi film sono in attesa per questo indirizzo. Prima premi Conferma nella nostra ultima email.",
  password_first:
    "Il codice è corretto. Per questa volta accedi con la password, poi i codici funzioneranno. Se non ne hai una, scegli «Password dimenticata?».",
  too_many_wrong_codes:
    "Troppi codici errati: il limite è {most} al giorno. Riprova tra {wait} h. Puoi ancora usare la password, oppure “Password dimenticata?”.",
  too_many_tests: "Troppe prove: il limite è {most} in {periodMinutes}. Riprova tra {wait} min.",
  field_login: "Nome utente",
  field_code: "Codice",
  field_password: "Password",
  field_current_password: "Password attuale",
  field_email: "Email",
  field_webhook_url: "Indirizzo del webhook",
  field_webhook_kind: "Tipo di webhook",
  field_name: "Nome",
  field_frequency: "Frequenza",
  field_language: "Lingua",
  field_time_zone: "Fuso orario",
  field_query: "Ricerca",
  fault_blank: "Il campo “{field}” non può essere vuoto.",
  fault_not_text: "Il campo “{field}” deve contenere del testo.",
  fault_too_long: "Il campo “{field}” è troppo lungo (al massimo {most} caratteri).",
  fault_too_short: "Il campo “{field}” è troppo corto (almeno {least} caratteri).",
  fault_not_number_from: "Il campo “{field}” deve contenere un numero intero da {least} in su.",
  fault_not_number_between:
    "Il campo “{field}” deve contenere un numero intero da {least} a {most}.",
  fault_not_id_list: "Il campo “{field}” deve contenere un elenco di {most} ID al massimo.",
  fault_not_boolean: "Il campo “{field}” deve essere true o false.",
  fault_not_day: "Il campo “{field}” deve contenere una data nel formato AAAA-MM-GG.",
  fault_not_region: "Il campo “{field}” deve contenere le due lettere di un paese, come IT o GB.",
  fault_not_language: "Il campo “{field}” deve contenere il codice di una lingua, come it o pt-BR.",
  fault_not_time_zone:
    "Il campo “{field}” deve contenere il nome di un fuso orario, come Europe/Rome.",
  fault_not_web_address: "Il campo “{field}” deve contenere un indirizzo http(s).",
  fault_not_email:
    "Questo indirizzo email non è completo. Controlla che non ci siano errori di battitura.",
  fault_not_login: "Il campo “{field}” può contenere solo lettere, cifre e . _ @ + -",
  fault_has_credentials: "Il campo “{field}” non può contenere un nome utente o una password.",
  fault_not_webhook_kind: "Il campo “{field}” deve essere discord, slack, ntfy o json.",
  fault_not_https: "L’indirizzo nel campo “{field}” deve usare https.",
  fault_other_host: "L’indirizzo nel campo “{field}” deve essere su uno di questi host: {hosts}.",
  fault_not_offered: "Il campo “{field}” non può essere impostato su questo server.",
  fault_other: "Il campo “{field}” non è valido.",
};
