import type { errors as english } from "../en/errors.js";
import type { Translation } from "../message.js";

export const errors: Translation<typeof english> = {
  title_400: "Solicitação inválida",
  title_401: "Não autorizado",
  title_403: "Acesso negado",
  title_404: "Página não encontrada",
  title_405: "Método não permitido",
  title_413: "Conteúdo grande demais",
  title_415: "Tipo de mídia não aceito",
  title_422: "Não foi possível processar",
  title_429: "Solicitações em excesso",
  title_500: "Erro interno do servidor",
  title_503: "Serviço indisponível",
  title_other: "Erro",
  go_home: "Ir para a página inicial",
  any_400: "Não foi possível ler a solicitação.",
  any_404: "Isto não existe ou deixou de existir.",
  any_413: "O conteúdo enviado é grande demais.",
  any_422: "Não foi possível fazer isso. Confira o que você digitou.",
  any_429: "Há solicitações demais. Tente de novo em instantes.",
  any_503: "O servidor não pode fazer isso agora. Tente de novo em instantes.",
  server_failed: "O servidor falhou. O motivo está no log dele.",
  nothing_here: "Não há nada neste endereço.",
  wrong_method: "Este endereço aceita {allowed}, não {method}.",
  wrong_override: "_method deve ser put, patch ou delete.",
  wrong_type: "Envie application/json ou application/x-www-form-urlencoded.",
  not_json: "O corpo da solicitação não é um JSON válido.",
  not_object: "Envie {resource} como um objeto JSON.",
  cut_off: "O corpo da solicitação chegou incompleto.",
  cross_site_form: "Este formulário foi enviado de outro site, por isso nada foi feito.",
  cross_site_password: "Uma senha nunca é aceita a partir da página de outro site. Use /authorize.",
  bad_authorization:
    "O site que trouxe você aqui pediu o login de um jeito que não funciona. Ele precisa de um endereço http(s) próprio e de um desafio PKCE.",
  not_administrator: "Só um administrador pode fazer isso.",
  sign_up_closed: "Este servidor não aceita novas contas.",
  wrong_credentials: "O nome de usuário e a senha não conferem.",
  wrong_password: "A senha atual está incorreta.",
  wrong_key: "Esta chave está incorreta, expirou ou foi revogada.",
  password_changed: "A senha acabou de ser alterada. Entre de novo.",
  dead_link: "Este link está incorreto, já foi usado ou expirou.",
  login_taken: "Este nome de usuário já está em uso.",
  login_is_address:
    "O nome de usuário não pode ser um e-mail, por isso passamos o endereço para o campo de e-mail. Escolha um nome de usuário, como seu primeiro nome.",
  login_is_address_no_mail:
    "O nome de usuário não pode ser um e-mail, e este servidor não envia e-mails. Escolha outro, como seu primeiro nome.",
  wrong_code: "Este código está incorreto, já foi usado ou expirou. Confira-o ou peça um novo.",
  code_not_needed: "Sua conta tem senha, então use-a em vez de um código.",
  no_mail_for_code:
    "Este servidor não está enviando e-mails. Peça ao administrador um link para definir uma senha.",
  only_way_in:
    "Este endereço é sua única forma de entrar. Adicione uma senha antes, ou exclua a conta.",
  no_mail: "Não é possível definir um e-mail: este servidor não envia e-mails.",
  no_format: "Marque pelo menos um formato. Para não receber e-mails, escolha “Nunca”.",
  last_administrator: "Este usuário é o último administrador e não pode ser removido.",
  key_limit:
    "A conta atingiu o limite de {most} chaves de API com nomes diferentes. Antes, revogue uma na página da sua conta.",
  site_limit:
    "A conta atingiu o limite de {most} sites autorizados. Antes, revogue um na página da sua conta.",
  interest_limit: "Isso passaria do limite de {most} filmes e pessoas seguidos.",
  no_such_movie: "Esse filme não existe.",
  no_such_person: "Essa pessoa não existe.",
  no_such_user: "Esse usuário não existe.",
  no_such_address: "Esse endereço não existe.",
  no_such_webhook: "Esse webhook não existe.",
  too_many_sign_ups:
    "Cadastros demais a partir deste endereço: o limite é {most} em {minutes} minutos. Tente de novo em {wait} min.",
  too_many_logins:
    "Muitas tentativas de login sem sucesso: o limite é {most} em {minutes} minutos. Tente de novo em {wait} min.",
  too_many_mails_asked:
    "Pedidos de e-mail demais a partir deste endereço: o limite é {most} em {minutes} minutos. Tente de novo em {wait} min.",
  too_many_confirmations:
    "E-mails de confirmação demais: o limite é {most} em {minutes} minutos. Tente de novo em {wait} min.",
  too_many_resets:
    "E-mails demais para este endereço: o limite é {most} em {minutes} minutos. Tente de novo em {wait} min.",
  too_many_codes:
    "Pedidos de código demais: o limite é {most} em {minutes} minutos. Tente de novo em {wait} min.",
  too_many_for_mailbox:
    "Esta caixa de entrada tem e-mails nossos demais ainda não confirmados. Tente de novo em {wait} min.",
  too_many_from_network: "Chegaram pedidos demais da sua rede. Tente de novo em {wait} min.",
  too_many_on_server:
    "Este servidor tem e-mails demais aguardando confirmação. Tente de novo em {wait} min.",
  too_many_films_waiting:
    "Há filmes demais aguardando neste endereço. Primeiro, toque em Confirmar no nosso último e-mail.",
  password_first:
    "O código está certo. Entre com sua senha desta vez, e os códigos passarão a funcionar. Se você não tiver senha, escolha “Esqueceu a senha?”.",
  too_many_wrong_codes:
    "Muitos códigos incorretos: o limite é {most} por dia. Tente de novo em {wait} h. A senha continua funcionando, assim como “Esqueceu a senha?”.",
  too_many_tests:
    "Testes demais: o limite é {most} em {minutes} minutos. Tente de novo em {wait} min.",
  field_login: "Nome de usuário",
  field_code: "Código",
  field_password: "Senha",
  field_current_password: "Senha atual",
  field_email: "E-mail",
  field_webhook_url: "Endereço do webhook",
  field_webhook_kind: "Tipo de webhook",
  field_name: "Nome",
  field_frequency: "Frequência",
  field_language: "Idioma",
  field_time_zone: "Fuso horário",
  field_query: "Busca",
  fault_blank: "O campo {field} não pode ficar em branco.",
  fault_not_text: "O campo {field} deve ser um texto.",
  fault_too_long: "O campo {field} está longo demais (no máximo {most} caracteres).",
  fault_too_short: "O campo {field} está curto demais (pelo menos {least} caracteres).",
  fault_not_number_from: "O campo {field} deve ser um número inteiro a partir de {least}.",
  fault_not_number_between: "O campo {field} deve ser um número inteiro de {least} a {most}.",
  fault_not_id_list: "O campo {field} deve ser uma lista de no máximo {most} IDs.",
  fault_not_boolean: "O campo {field} deve ser true ou false.",
  fault_not_day: "O campo {field} deve ser uma data no formato AAAA-MM-DD.",
  fault_not_region: "O campo {field} deve ser a sigla de duas letras de um país, como BR ou US.",
  fault_not_language: "O campo {field} deve ser o código de um idioma, como pt-BR ou de.",
  fault_not_time_zone:
    "O campo {field} deve ser o nome de um fuso horário, como America/Sao_Paulo.",
  fault_not_web_address: "O campo {field} deve ser um endereço http(s).",
  fault_not_email: "Esse endereço de e-mail não está completo. Veja se há algum erro de digitação.",
  fault_not_login: "O campo {field} só pode conter letras, números e . _ @ + -",
  fault_has_credentials: "O campo {field} não pode conter nome de usuário nem senha.",
  fault_not_webhook_kind: "O campo {field} deve ser discord, slack, ntfy ou json.",
  fault_not_https: "O campo {field} deve usar https.",
  fault_other_host: "O campo {field} deve apontar para um destes hosts: {hosts}.",
  fault_not_offered: "O campo {field} não pode ser definido neste servidor.",
  fault_other: "O campo {field} não é válido.",
};
