import type { privacy as english } from "../en/privacy.js";
import type { Translation } from "../message.js";

export const privacy: Translation<typeof english> = {
  summary:
    "Você pode consultar {server} sem ter conta. As páginas não têm publicidade nem ferramentas de análise de tráfego.",
  stored: "O que é armazenado e por quanto tempo",
  account:
    "Sua conta guarda seu nome de usuário, seu nome, se você o informar, um hash da sua senha, se você tiver uma, suas configurações (como país, idioma e fuso horário) e os filmes e as pessoas que você segue. Ela é mantida até você excluí-la na página da sua conta.",
  watchlist:
    "Quando você envia uma lista de filmes, o arquivo não é guardado. As linhas que não corresponderam a nenhum filme ficam até que um novo envio as substitua.",
  address:
    "Seu endereço de e-mail, se você o informar, e as datas que foram avisadas a você ficam até você remover o endereço ou excluir sua conta.",
  reminder:
    "Se você seguir um filme por e-mail e não confirmar, seu endereço, o filme e seu país, idioma e fuso horário são excluídos após {keptDays}. Um hash do endereço fica por {hashDays} após o último pedido ou e-mail, para que você ainda possa recusar novos e-mails.",
  block:
    "Se você pedir para nunca mais receber e-mails, um hash do seu endereço é guardado para sempre.",
  code: "Um código enviado a você por e-mail é armazenado como hash, junto com um hash do seu endereço e o número de tentativas. Passado um dia da expiração, ele é excluído na próxima vez que alguém pedir um código.",
  webhook:
    "O endereço do seu webhook, se você definir um, e as datas que foram avisadas a ele ficam até você removê-lo ou excluir sua conta.",
  outbox:
    "Uma mensagem para você fica na fila até ser enviada. Se o seu provedor continuar adiando o recebimento, o envio é abandonado após {keptDays}.",
  sites:
    "Os sites que você autoriza e suas chaves de API ficam armazenados até você revogá-los. O login de um site termina após {keptDays}.",
  counters:
    "Para limitar abusos, tentativas como logins e pedidos de e-mail são contadas por endereço de rede, nome de usuário ou endereço de e-mail. Cada contagem dura no máximo um dia. {server} em si não mantém registro de visitas, mas o serviço de hospedagem pode manter.",
  backups: "O que é excluído pode permanecer nos backups de quem opera o servidor.",
  inBrowser: "O que seu navegador guarda",
  loginCookie: "Um cookie mantém sua sessão aberta por {keptDays} ou até você sair.",
  languageCookie: "Se você escolher um idioma, um cookie guarda a escolha por {keptDays}.",
  regionCookie: "Se você escolher um país, um cookie guarda a escolha por {keptDays}.",
  stepCookies:
    "Durante o login, cookies de curta duração guardam o que você estava fazendo, como o filme que você quer seguir.",
  widgetStorage:
    "Um widget em outro site guarda seu login e suas escolhas no armazenamento que seu navegador reserva para aquele site.",
  widgetRequests:
    "Se você pedir em um widget as datas de um filme por e-mail, o navegador guarda para aquele site o filme por uma semana e o seu endereço até você fechar a aba.",
  others: "Quem mais recebe o quê",
  toSites:
    "Um site que você autoriza pode ler e alterar o que você segue e configurações como seu país. Ele não recebe sua senha nem o destino dos seus alertas.",
  toPublic:
    "Se você tornar sua lista pública, qualquer pessoa poderá vê-la. Quem tiver o link secreto dela também pode vê-la.",
  toRelay:
    "O provedor de e-mail de quem opera o servidor recebe seu endereço de e-mail e cada e-mail enviado a você.",
  toWebhook:
    "O serviço por trás do seu webhook recebe suas novidades e, assim, fica sabendo o que você segue.",
  toTmdb:
    "O TMDB recebe os títulos, nomes e IDs pesquisados para você, inclusive os de uma lista de filmes. Quem consulta é este servidor, então o TMDB não fica sabendo quem você é.",
  toImageHosts:
    "Uma imagem hospedada em outro servidor é carregada de lá. Esse servidor vê seu endereço de rede e qual imagem você carrega.",
  toTmdbImages: "Os pôsteres e retratos do TMDB são carregados dessa forma, a partir de {host}.",
  questions: "Em caso de dúvidas sobre seus dados, entre em contato: {contact}.",
};
