import type { codes as english } from "../en/codes.js";
import type { Translation } from "../message.js";

export const codes: Translation<typeof english> = {
  send: "Inviami un codice via email",
  orPassword: "Oppure usa una password",
  onItsWay:
    "Se un account ha confermato l’indirizzo {address}, il codice è in arrivo. Inseriscilo qui entro {validMinutes}.",
  code: "Codice",
  continue: "Continua",
  startOver: "Nessun codice? Controlla l’indirizzo e richiedilo",
  chooseTitle: "Scegli un account",
  choose: "Più account usano questo indirizzo. Gli avvisi vanno al primo.",
  sent: "Stiamo inviando un codice all’indirizzo {address}. Vale per una sola modifica, entro {validMinutes}.",
  needed: "Serve un nuovo codice.",
  addPasswordTitle: "Aggiungi una password",
  addPasswordOffer: "Accedi con un codice, quindi non ti serve una password.",
  passwordAdded:
    "La password è stata impostata. Per usarla, inserisci il tuo indirizzo come nome utente. I vecchi link segreti non funzionano più.",
  newAddressWaits:
    "Apri il link che abbiamo inviato all’indirizzo {address}. Fino ad allora resta in uso quello attuale.",
  yourUsername: "Ora questo account non ha un indirizzo. Il suo nome utente è {login}.",
  mailSubject: "Il tuo codice per {server}",
  mailHeading: "Il tuo codice",
  mailWhyLogin:
    "Per accedere, inserisci questo codice su {site}, nel browser da cui l’hai richiesto. Vale una sola volta, entro {validMinutes}. Non darlo a nessuno.",
  mailWhyChange:
    "Con questo codice puoi cambiare indirizzo, aggiungere una password o eliminare il tuo account su {site}. Vale una sola volta, entro {validMinutes}. Non darlo a nessuno.",
  mailOtherwiseLogin:
    "Se non l’hai richiesto tu, non fare nulla. Senza il codice nessuno può accedere.",
  mailOtherwiseChange:
    "Se non l’hai richiesto tu, qualcun altro è connesso al tuo account. Per disconnetterlo, scegli “Password dimenticata?” nella pagina di accesso.",
};
