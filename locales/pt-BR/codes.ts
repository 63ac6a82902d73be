import type { codes as english } from "../en/codes.js";
import type { Translation } from "../message.js";

export const codes: Translation<typeof english> = {
  send: "Receber código por e-mail",
  orPassword: "Ou use uma senha",
  onItsWay:
    "Se alguma conta confirmou {address}, um código está a caminho. Digite-o aqui em até {validMinutes}.",
  code: "Código",
  continue: "Continuar",
  startOver: "Não recebeu o código? Confira o endereço e peça de novo",
  chooseTitle: "Escolha uma conta",
  choose: "Várias contas têm este endereço. Os lembretes vão para a primeira.",
  sent: "Um código está a caminho de {address}. Ele vale para uma alteração, em até {validMinutes}.",
  needed: "Para isso, é preciso um novo código.",
  addPasswordTitle: "Adicionar senha",
  addPasswordOffer: "Você entra com um código e não precisa de senha.",
  passwordAdded:
    "Sua senha foi definida. Para usá-la, digite seu e-mail como nome de usuário. Seus links secretos antigos não funcionam mais.",
  newAddressWaits:
    "Abra o link que enviamos para {address}. Até lá, seu endereço atual continua em uso.",
  yourUsername: "Esta conta agora não tem e-mail. O nome de usuário dela é {login}.",
  mailSubject: "Seu código para {server}",
  mailHeading: "Seu código",
  mailWhyLogin:
    "Para entrar, digite este código em {site}, no navegador em que você o pediu. Ele funciona uma única vez e vale por {validMinutes}. Não o passe a ninguém.",
  mailWhyChange:
    "Com este código, você pode alterar seu endereço, adicionar uma senha ou excluir sua conta em {site}. Ele funciona uma única vez e vale por {validMinutes}. Não o passe a ninguém.",
  mailOtherwiseLogin: "Se você não o pediu, não faça nada. Ninguém entra sem o código.",
  mailOtherwiseChange:
    "Se você não o pediu, outra pessoa está conectada à sua conta. Escolha “Esqueceu a senha?” na página de login para desconectá-la.",
};
