import type { errors as english } from "../en/errors.js";
import type { Translation } from "../message.js";

export const errors: Translation<typeof english> = {
  title_400: "Requête incorrecte",
  title_401: "Authentification requise",
  title_403: "Accès refusé",
  title_404: "Page introuvable",
  title_405: "Méthode non autorisée",
  title_413: "Contenu trop volumineux",
  title_415: "Format non pris en charge",
  title_422: "Traitement impossible",
  title_429: "Trop de requêtes",
  title_500: "Erreur interne du serveur",
  title_503: "Service indisponible",
  title_other: "Erreur",
  go_home: "Aller à l’accueil",
  any_400: "La requête est illisible.",
  any_404: "Ce contenu n’existe pas ou n’existe plus.",
  any_413: "Le contenu envoyé est trop volumineux.",
  any_422: "L’opération n’a pas abouti. Vérifiez votre saisie.",
  any_429: "Il y a trop de requêtes. Réessayez dans un instant.",
  any_503:
    "Le serveur ne peut pas traiter cette demande pour le moment. Réessayez dans un instant.",
  server_failed: "Le serveur a rencontré une erreur. Son journal en indique la cause.",
  nothing_here: "Il n’y a rien à cette adresse.",
  wrong_method: "Cette adresse accepte {allowed}, et non {method}.",
  wrong_override: "_method doit valoir put, patch ou delete.",
  wrong_type: "Envoyez du contenu application/json ou application/x-www-form-urlencoded.",
  not_json: "Le corps de la requête n’est pas du JSON valide.",
  not_object: "Envoyez la ressource {resource} sous forme d’objet JSON.",
  cut_off: "Le corps de la requête est tronqué.",
  cross_site_form: "Ce formulaire a été envoyé depuis un autre site : rien n’a donc été fait.",
  cross_site_password:
    "Un mot de passe n’est jamais accepté depuis la page d’un autre site. Utilisez /authorize.",
  bad_authorization:
    "Le site d’où vous venez a demandé la connexion d’une façon qui ne peut pas aboutir. Il lui faut sa propre adresse http(s) et un challenge PKCE.",
  not_administrator: "Cette action est réservée aux administrateurs.",
  sign_up_closed: "Les inscriptions sont fermées sur ce serveur.",
  wrong_credentials: "L’identifiant ou le mot de passe est incorrect.",
  wrong_password: "Le mot de passe actuel est incorrect.",
  wrong_key: "Cette clé est incorrecte, expirée ou révoquée.",
  password_changed: "Le mot de passe vient d’être modifié. Reconnectez-vous.",
  dead_link: "Ce lien est incorrect, déjà utilisé ou expiré.",
  dead_link_title: "Ce lien ne fonctionne plus",
  follow_again: "Retrouver le film et le suivre à nouveau",
  ask_again: "Demander un nouveau lien",
  open_account: "Vérifier vos réglages d’e-mail sur la page de votre compte",
  login_taken: "Cet identifiant est déjà pris.",
  login_is_address:
    "Une adresse e-mail ne peut pas servir d’identifiant : nous l’avons placée dans le champ de l’adresse. Choisissez un identifiant, votre prénom par exemple.",
  login_is_address_no_mail:
    "Une adresse e-mail ne peut pas servir d’identifiant, et ce serveur n’envoie pas d’e-mails. Choisissez un autre identifiant, votre prénom par exemple.",
  wrong_code:
    "Ce code est incorrect, déjà utilisé ou expiré. Vérifiez-le ou demandez-en un nouveau.",
  code_not_needed: "Votre compte a un mot de passe : utilisez-le à la place d’un code.",
  no_mail_for_code:
    "Ce serveur n’envoie pas d’e-mails actuellement. Demandez à son administrateur un lien pour définir un mot de passe.",
  only_way_in:
    "Cette adresse est votre seul moyen de connexion. Ajoutez d’abord un mot de passe, ou supprimez le compte.",
  no_mail: "Impossible d’enregistrer une adresse : ce serveur n’envoie pas d’e-mails.",
  no_format: "Cochez au moins un format. Pour ne recevoir aucun e-mail, choisissez « Jamais ».",
  last_administrator: "Cet utilisateur est le dernier administrateur et ne peut pas être supprimé.",
  key_limit:
    "Ce compte a atteint la limite de {most} clés API de noms différents. Révoquez-en d’abord une sur la page de votre compte.",
  site_limit:
    "Ce compte a atteint la limite de {most} sites autorisés. Révoquez-en d’abord un sur la page de votre compte.",
  interest_limit: "Vous dépasseriez la limite de {most} suivis.",
  no_such_movie: "Ce film est introuvable.",
  no_such_person: "Cette personnalité est introuvable.",
  no_such_user: "Cet utilisateur est introuvable.",
  no_such_address: "Cette adresse est introuvable.",
  no_such_webhook: "Ce webhook est introuvable.",
  too_many_sign_ups:
    "Trop d’inscriptions depuis cette adresse : la limite est de {most} en {periodMinutes}. Réessayez dans {wait} min.",
  too_many_logins:
    "Trop d’échecs de connexion : la limite est de {most} en {periodMinutes}. Réessayez dans {wait} min.",
  too_many_mails_asked:
    "Trop d’e-mails demandés depuis cette adresse : la limite est de {most} en {periodMinutes}. Réessayez dans {wait} min.",
  too_many_confirmations:
    "Trop d’e-mails de confirmation : la limite est de {most} en {periodMinutes}. Réessayez dans {wait} min.",
  too_many_resets:
    "Trop d’e-mails envoyés à cette adresse : la limite est de {most} en {periodMinutes}. Réessayez dans {wait} min.",
  too_many_codes:
    "Trop de codes demandés : la limite est de {most} en {periodMinutes}. Réessayez dans {wait} min.",
  too_many_for_mailbox:
    "Cette boîte contient trop de nos e-mails encore non confirmés. Réessayez dans {wait} min.",
  too_many_from_network: "Trop de demandes proviennent de votre réseau. Réessayez dans {wait} min.",
  too_many_on_server:
    "Ce serveur attend la confirmation de trop d’e-mails. Réessayez dans {wait} min.",
  too_many_films_waiting:
    "Trop de films sont en attente pour cette adresse. Appuyez d’abord sur Confirmer dans notre dernier e-mail.",
  password_first:
    "Le code est correct. Connectez-vous cette fois avec votre mot de passe, et les codes fonctionneront ensuite. Si vous n’en avez pas, choisissez « Mot de passe oublié ? ».",
  too_many_wrong_codes:
    "Trop de codes incorrects : la limite est de {most} par jour. Réessayez dans {wait} h. Vous pouvez toujours utiliser un mot de passe ou « Mot de passe oublié ? ».",
  too_many_tests:
    "Trop de tests : la limite est de {most} en {periodMinutes}. Réessayez dans {wait} min.",
  field_login: "Identifiant",
  field_code: "Code",
  field_password: "Mot de passe",
  field_current_password: "Mot de passe actuel",
  field_email: "E-mail",
  field_webhook_url: "Adresse du webhook",
  field_webhook_kind: "Type de webhook",
  field_name: "Nom",
  field_frequency: "Fréquence",
  field_language: "Langue",
  field_time_zone: "Fuseau horaire",
  field_query: "Recherche",
  fault_blank: "Le champ « {field} » est obligatoire.",
  fault_not_text: "Le champ « {field} » doit contenir du texte.",
  fault_too_long: "Le champ « {field} » est trop long ({most} caractères au plus).",
  fault_too_short: "Le champ « {field} » est trop court ({least} caractères au moins).",
  fault_not_number_from:
    "Le champ « {field} » doit contenir un nombre entier supérieur ou égal à {least}.",
  fault_not_number_between:
    "Le champ « {field} » doit contenir un nombre entier de {least} à {most}.",
  fault_not_id_list: "Le champ « {field} » doit contenir une liste de {most} identifiants au plus.",
  fault_not_boolean: "Le champ « {field} » doit valoir true ou false.",
  fault_not_day: "Le champ « {field} » doit contenir une date au format AAAA-MM-JJ.",
  fault_not_region:
    "Le champ « {field} » doit contenir un code de pays à deux lettres, comme US ou GB.",
  fault_not_language: "Le champ « {field} » doit contenir un code de langue, comme de ou pt-BR.",
  fault_not_time_zone:
    "Le champ « {field} » doit contenir un nom de fuseau horaire, comme Europe/Berlin.",
  fault_not_web_address: "Le champ « {field} » doit contenir une adresse http(s).",
  fault_not_email:
    "Cette adresse e-mail est incomplète. Vérifiez qu’elle ne contient pas de faute de frappe.",
  fault_not_login: "Le champ « {field} » n’accepte que les lettres, les chiffres et . _ @ + -",
  fault_has_credentials: "Le champ « {field} » ne peut contenir ni identifiant ni mot de passe.",
  fault_not_webhook_kind: "Le champ « {field} » doit valoir discord, slack, ntfy ou json.",
  fault_not_https: "Le champ « {field} » doit contenir une adresse https.",
  fault_other_host: "Le champ « {field} » doit désigner l’un de ces hôtes : {hosts}.",
  fault_not_offered: "Le champ « {field} » ne peut pas être défini sur ce serveur.",
  fault_other: "Le champ « {field} » n’est pas valide.",
};
