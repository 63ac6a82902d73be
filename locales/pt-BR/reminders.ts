import type { reminders as english } from "../en/reminders.js";
import type { Translation } from "../message.js";

export const reminders: Translation<typeof english> = {
  emailLabel: "Seu e-mail",
  formHint: "Avisaremos por e-mail quando estrear. Não é preciso senha.",
  formHintOut:
    "Ele já estreou. Avisaremos por e-mail sobre qualquer outro lançamento. Você não precisa de senha.",
  formHintClosed:
    "Este servidor não aceita novas contas, então isto só funciona com o endereço de uma conta existente.",
  logInAndFollow: "Entrar",
  haveAccount: "Já tem conta? {button}",
  sentTitle: "Confira seu e-mail",
  lookInMail:
    "Abra nosso e-mail mais recente e clique em “Confirmar”. Só então você passa a seguir o filme.",
  addressGiven: "Você informou o endereço {address}.",
  backToFilm: "Voltar ao filme",
  backToList: "Voltar para a lista",
  noMail: "Este servidor não envia e-mails, por isso não aceita lembretes.",
  tmdbAway: "Não foi possível acessar o TMDB para buscar este filme. Tente de novo em instantes.",
  alertsByMail: "Avisaremos por e-mail quando houver novidades.",
  alertsByWebhook: "Enviaremos as novidades para o seu webhook.",
  confirmFirst: "Para receber avisos, abra o link que enviamos para {address}.",
  noAlerts: "Nenhum alerta está configurado, então você não receberá avisos. {link}",
  setUpMail: "Configurar alertas por e-mail",
  subscribe: "Adicionar à agenda",
  mailSubject: "Confirme para seguir {title}",
  mailHeading: "Seguir {title}?",
  mailWhy:
    "Alguém, provavelmente você, pediu que avisássemos neste endereço quando {title} estrear.",
  mailWhyOut:
    "{title} já estreou. Alguém, provavelmente você, pediu que avisássemos neste endereço sobre qualquer outro lançamento.",
  mailMore: {
    one: "Há mais um filme aguardando, e o mesmo link serve para seguir os dois.",
    other: "Há mais {count} filmes aguardando, e o mesmo link serve para seguir todos.",
  },
  mailOtherwise: {
    one: "Se não foi você, não faça nada. O pedido expira em um dia.",
    other: "Se não foi você, não faça nada. O pedido expira em {count} dias.",
  },
  confirm: "Confirmar",
  confirmTitle: { one: "Seguir este filme?", other: "Seguir estes {count} filmes?" },
  makesAccount:
    "Enviaremos um e-mail para {address} no dia do lançamento e quando uma data for definida ou mudar. Isso cria para você uma conta que não precisa de senha.",
  makesAccountOut:
    "O que você escolheu já estreou. Enviaremos um e-mail para {address} sobre qualquer outro lançamento. Isso cria para você uma conta que não precisa de senha.",
  withCountry: "Seu país será: {country}.",
  otherCountry: "Sua conta recebe as datas deste país: {country}.",
  useCountry: "Mudar meu país para {country}",
  withZone: "Seu fuso horário será {zone}.",
  addsToAccount: {
    one: "Isso adiciona o filme à sua conta e não muda mais nada.",
    other: "Isso adiciona os filmes à sua conta e não muda mais nada.",
  },
  signUpClosed:
    "Este servidor não aceita novas contas, e nenhuma conta confirmou este endereço, então não é possível seguir nada com ele.",
  followedTitle: { one: "Você segue este filme", other: "Você segue estes {count} filmes" },
  nothingFollowed: "Nenhum filme foi seguido",
  answeredTitle: "Já confirmado",
  answered: "Sua escolha está salva e não há mais nada a fazer.",
  filmGone: "Não encontramos mais {title}, por isso não foi possível seguir esse filme.",
  willMail:
    "Enviaremos um e-mail para {address} quando um filme estrear e quando a data dele for definida ou mudar.",
  willMailOut:
    "O que você escolheu já estreou. Enviaremos um e-mail para {address} sobre qualquer outro lançamento.",
  mailOff:
    "Os e-mails da sua conta estão desativados, então não enviaremos nenhum. Você pode mudar isso na {link}.",
  mailEnded:
    "O envio para o seu endereço falhou e foi interrompido, então não enviaremos e-mails. Informe-o de novo na {link}.",
  accountPage: "página da sua conta",
  block: "Nunca mais receber e-mails",
  blockTitle: "Parar de receber nossos e-mails",
  blockQuestion:
    "Não quer nossos e-mails? Isso encerra de vez estes pedidos e todos os alertas de filmes para este endereço.",
  blockedTitle: "Não enviaremos mais e-mails a você",
  blocked: "Este endereço não receberá mais pedidos para seguir filmes nem alertas.",
  comeBack: "Para voltar, entre ou crie uma conta e ative os e-mails para este endereço na {link}.",
  stopFilm: "Parar alertas deste filme",
  stopQuestion: "Parar os e-mails sobre {title}? Seus outros filmes continuam como estão.",
  unfollow: "Deixar de seguir {title}",
  stoppedTitle: "Os alertas deste filme foram desativados",
  stopped: "Você não segue mais {title}.",
  notStoppedTitle: "Você segue uma pessoa deste filme",
  stillByPerson:
    "Você não segue {title} diretamente, mas receberá novidades do filme até deixar de seguir essa pessoa.",
};
