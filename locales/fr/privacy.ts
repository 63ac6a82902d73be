import type { privacy as english } from "../en/privacy.js";
import type { Translation } from "../message.js";

export const privacy: Translation<typeof english> = {
  summary:
    "Vous pouvez consulter {server} sans compte. Ses pages ne contiennent ni publicité ni mesure d’audience.",
  stored: "Les données conservées, et pour combien de temps",
  account:
    "Votre compte contient votre identifiant, votre nom si vous l’indiquez, une empreinte (hachage) de votre mot de passe si vous en avez un, vos réglages (comme le pays, la langue et le fuseau horaire), ainsi que les films et les personnalités que vous suivez. Il est conservé jusqu’à ce que vous le supprimiez sur la page de votre compte.",
  watchlist:
    "Quand vous importez une liste à voir, le fichier n’est pas conservé. Les lignes qui ne correspondent à aucun film le sont jusqu’à ce qu’un nouvel import les remplace.",
  address:
    "Votre adresse e-mail, si vous l’indiquez, et les dates qui vous ont été signalées sont conservées jusqu’à ce que vous supprimiez l’adresse ou votre compte.",
  reminder:
    "Si vous suivez un film par e-mail sans confirmer, votre adresse, le film, votre pays, votre langue et votre fuseau horaire sont supprimés au bout de {keptDays}. Une empreinte de l’adresse est conservée {hashDays} après la dernière demande ou le dernier e-mail, pour que vous puissiez encore refuser d’autres e-mails.",
  block:
    "Si vous demandez à ne plus jamais recevoir d’e-mails, une empreinte de votre adresse est conservée sans limite de durée.",
  code: "Un code qui vous est envoyé par e-mail est conservé sous forme d’empreinte, avec une empreinte de votre adresse et le nombre d’essais. Une fois expiré depuis un jour, il est supprimé à la demande de code suivante, quel qu’en soit l’auteur.",
  webhook:
    "L’adresse de votre webhook, si vous en définissez un, et les dates qui lui ont été signalées sont conservées jusqu’à ce que vous supprimiez ce webhook ou votre compte.",
  outbox:
    "Un message qui vous est destiné reste en attente jusqu’à son envoi. Si votre fournisseur ne cesse de le différer, il est abandonné au bout de {keptDays}.",
  sites:
    "Les sites que vous autorisez et vos clés API sont conservés jusqu’à ce que vous les révoquiez. La connexion d’un site prend fin au bout de {keptDays}.",
  counters:
    "Pour limiter les abus, les tentatives telles que les connexions et les demandes d’e-mail sont comptées par adresse réseau, identifiant ou adresse e-mail. Un décompte dure un jour au plus. {server} ne tient lui-même aucun journal des visites, mais son hébergeur peut le faire.",
  backups: "Les données supprimées peuvent subsister dans les sauvegardes de l’exploitant.",
  inBrowser: "Ce que conserve votre navigateur",
  loginCookie:
    "Un cookie maintient votre connexion pendant {keptDays}, ou jusqu’à votre déconnexion.",
  languageCookie: "Si vous choisissez une langue, un cookie la mémorise pendant {keptDays}.",
  regionCookie: "Si vous choisissez un pays, un cookie le mémorise pendant {keptDays}.",
  stepCookies:
    "Pendant que vous vous connectez, des cookies de courte durée mémorisent ce que vous faisiez, par exemple le film que vous voulez suivre.",
  widgetStorage:
    "Un widget placé sur un autre site conserve votre connexion et vos choix dans l’espace de stockage que votre navigateur réserve à ce site.",
  widgetRequests:
    "Si vous demandez à un widget les dates d’un film par e-mail, votre navigateur garde pour ce site le film pendant une semaine, et votre adresse jusqu’à la fermeture de l’onglet.",
  others: "Qui d’autre reçoit quelles données",
  toSites:
    "Un site que vous autorisez peut lire et modifier ce que vous suivez, ainsi que des réglages comme votre pays. Il ne reçoit ni votre mot de passe ni la destination de vos alertes.",
  toPublic:
    "Si vous rendez votre liste publique, tout le monde peut la voir. Quiconque possède son lien secret le peut aussi.",
  toRelay:
    "Le prestataire de messagerie de l’exploitant reçoit votre adresse e-mail et chaque e-mail qui vous est destiné.",
  toWebhook:
    "Le service associé à votre webhook reçoit vos actualités, et apprend donc ce que vous suivez.",
  toTmdb:
    "TMDB reçoit les titres, les noms et les numéros de fiche recherchés pour vous, y compris ceux d’une liste à voir. C’est ce serveur qui l’interroge : TMDB ne sait donc pas qui vous êtes.",
  toImageHosts:
    "Une image stockée sur un autre hôte est chargée depuis celui-ci. Cet hôte voit votre adresse réseau et l’image que vous chargez.",
  toTmdbImages: "Les affiches et les portraits de TMDB sont chargés ainsi, depuis {host}.",
  questions: "Pour toute question sur vos données, contactez {contact}.",
};
