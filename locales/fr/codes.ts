import type { codes as english } from "../en/codes.js";
import type { Translation } from "../message.js";

export const codes: Translation<typeof english> = {
  send: "Recevoir un code par e-mail",
  orPassword: "Ou utiliser un mot de passe",
  onItsWay:
    "Si un compte a confirmé l’adresse {address}, vous allez recevoir un code. Saisissez-le ici dans les {validMinutes}.",
  code: "Code",
  continue: "Continuer",
  startOver: "Pas de code ? Vérifiez l’adresse et redemandez-en un",
  chooseTitle: "Choisissez un compte",
  choose: "Plusieurs comptes ont cette adresse. Les rappels vont au premier.",
  sent: "Un code a été envoyé à {address}. Il permet une seule modification, dans les {validMinutes}.",
  needed: "Il faut pour cela un nouveau code.",
  addPasswordTitle: "Ajouter un mot de passe",
  addPasswordOffer: "Vous vous connectez avec un code et n’avez pas besoin de mot de passe.",
  passwordAdded:
    "Votre mot de passe est défini. Pour l’utiliser, saisissez votre adresse comme identifiant. Vos anciens liens secrets ne fonctionnent plus.",
  newAddressWaits:
    "Ouvrez le lien que nous avons envoyé à {address}. D’ici là, votre adresse actuelle reste utilisée.",
  yourUsername: "Ce compte n’a plus d’adresse. Son identifiant est {login}.",
  mailSubject: "Votre code pour {server}",
  mailHeading: "Votre code",
  mailWhyLogin:
    "Pour vous connecter, saisissez ce code sur {site}, dans le navigateur où vous l’avez demandé. Il est valable une seule fois, pendant {validMinutes}. Ne le communiquez à personne.",
  mailWhyChange:
    "Ce code vous permet de changer d’adresse, d’ajouter un mot de passe ou de supprimer votre compte sur {site}. Il est valable une seule fois, pendant {validMinutes}. Ne le communiquez à personne.",
  mailOtherwiseLogin:
    "Si vous ne l’avez pas demandé, ne faites rien. Personne ne peut se connecter sans ce code.",
  mailOtherwiseChange:
    "Si vous ne l’avez pas demandé, quelqu’un d’autre est connecté à votre compte. Choisissez « Mot de passe oublié ? » sur la page de connexion pour le déconnecter.",
};
