import type { reminders as english } from "../en/reminders.js";
import type { Translation } from "../message.js";

export const reminders: Translation<typeof english> = {
  emailLabel: "Votre adresse e-mail",
  formHint: "Vous recevrez un e-mail à sa sortie. Aucun mot de passe n’est nécessaire.",
  formHintOut:
    "Ce film est déjà sorti. Nous vous écrirons pour toute autre sortie. Aucun mot de passe n’est nécessaire.",
  formHintClosed:
    "Les inscriptions sont fermées sur ce serveur : seule l’adresse d’un compte existant peut être utilisée.",
  logInAndFollow: "Se connecter",
  haveAccount: "Déjà un compte ? {button}",
  sentTitle: "Consultez vos e-mails",
  lookInMail:
    "Ouvrez notre dernier e-mail et appuyez sur « Confirmer ». Le suivi ne commencera qu’ensuite.",
  addressGiven: "Vous avez indiqué l’adresse {address}.",
  backToFilm: "Retour au film",
  backToList: "Retour à la liste",
  noMail: "Ce serveur n’envoie pas d’e-mails et ne propose donc pas de rappels.",
  tmdbAway: "Impossible de joindre TMDB pour chercher ce film. Réessayez dans un instant.",
  alertsByMail: "Vous recevrez un e-mail quand il y aura du nouveau.",
  alertsByWebhook: "Nous enverrons les actualités à votre webhook.",
  confirmFirst: "Pour recevoir les alertes, ouvrez le lien envoyé à {address}.",
  noAlerts: "Aucune alerte n’est activée : personne ne vous préviendra. {link}",
  setUpMail: "Activer les alertes par e-mail",
  subscribe: "Ajouter à l’agenda",
  mailSubject: "Confirmez pour suivre {title}",
  mailHeading: "Suivre {title} ?",
  mailWhy:
    "Quelqu’un, sans doute vous, nous a demandé d’écrire à cette adresse quand {title} sortira.",
  mailWhyOut:
    "{title} est déjà sorti. Quelqu’un, sans doute vous, nous a demandé d’écrire à cette adresse pour toute autre sortie.",
  mailMore: {
    one: "Un autre film est en attente, et le même lien permet de suivre les deux.",
    other: "{count} autres films sont en attente, et le même lien permet de tous les suivre.",
  },
  mailOtherwise: {
    one: "Si ce n’était pas vous, ne faites rien. La demande expire dans un jour.",
    other: "Si ce n’était pas vous, ne faites rien. La demande expire dans {count} jours.",
  },
  confirm: "Confirmer",
  confirmTitle: { one: "Suivre ce film ?", other: "Suivre ces {count} films ?" },
  makesAccount:
    "Nous écrirons à {address} le jour de la sortie, et quand une date est fixée ou modifiée. Un compte sans mot de passe sera créé pour vous.",
  makesAccountOut:
    "Ce que vous avez choisi est déjà sorti. Nous écrirons à {address} pour toute autre sortie. Un compte sans mot de passe sera créé pour vous.",
  withCountry: "Votre pays sera : {country}.",
  otherCountry: "Votre compte reçoit les dates de ce pays : {country}.",
  useCountry: "Changer mon pays : {country}",
  withZone: "Votre fuseau horaire sera : {zone}.",
  addsToAccount: {
    one: "Le film sera ajouté à votre compte, sans autre changement.",
    other: "Les films seront ajoutés à votre compte, sans autre changement.",
  },
  signUpClosed:
    "Les inscriptions sont fermées sur ce serveur et aucun compte n’a confirmé cette adresse : elle ne permet donc de suivre aucun film.",
  followedTitle: { one: "Vous suivez ce film", other: "Vous suivez ces {count} films" },
  nothingFollowed: "Aucun suivi n’a été ajouté",
  answeredTitle: "Déjà confirmé",
  answered: "Votre choix est enregistré, et il n’y a plus rien à faire.",
  filmGone: "Le film {title} est désormais introuvable et n’a donc pas été ajouté à vos suivis.",
  willMail: "Nous écrirons à {address} quand un film sort, et quand sa date est fixée ou modifiée.",
  willMailOut:
    "Ce que vous avez choisi est déjà sorti. Nous écrirons à {address} pour toute autre sortie.",
  mailOff:
    "Les e-mails sont désactivés pour votre compte : nous ne vous écrirons donc pas. Vous pouvez changer cela sur {link}.",
  mailEnded:
    "Les envois à votre adresse ont échoué et sont interrompus : nous ne vous écrirons donc pas. Saisissez-la de nouveau sur {link}.",
  accountPage: "la page de votre compte",
  block: "Ne plus jamais m’écrire",
  blockTitle: "Ne plus recevoir nos e-mails",
  blockQuestion:
    "Vous ne voulez pas de nos e-mails ? Cela met définitivement fin à ces demandes, ainsi qu’à toutes les alertes de films envoyées à cette adresse.",
  blockedTitle: "Nous ne vous écrirons plus",
  blocked: "Cette adresse ne recevra plus ni demandes de suivi de film ni alertes.",
  comeBack:
    "Pour revenir, connectez-vous ou inscrivez-vous, puis activez les e-mails vers cette adresse sur {link}.",
  stopFilm: "Ne plus suivre ce film",
  stopQuestion: "Arrêter les e-mails concernant {title} ? Rien ne change pour vos autres films.",
  unfollow: "Ne plus suivre {title}",
  stoppedTitle: "Vous ne suivez plus ce film",
  stopped: "Vous ne suivez plus {title}.",
  notStoppedTitle: "Vous suivez une personnalité de ce film",
  stillByPerson:
    "Vous ne suivez pas {title} directement, mais vous en recevrez les actualités tant que vous suivrez cette personnalité.",
};
