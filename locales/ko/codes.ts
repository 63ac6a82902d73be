import type { codes as english } from "../en/codes.js";
import type { Translation } from "../message.js";

export const codes: Translation<typeof english> = {
  send: "이메일로 코드 받기",
  orPassword: "또는 비밀번호 사용",
  onItsWay:
    "{address} 주소를 확인한 계정이 있으면 코드가 발송됩니다. {validMinutes} 안에 여기에 입력하세요.",
  code: "코드",
  continue: "계속",
  startOver: "코드가 오지 않나요? 주소를 확인하고 다시 요청하세요",
  chooseTitle: "계정 선택",
  choose: "이 주소를 쓰는 계정이 여러 개입니다. 알림은 첫 번째 계정으로 갑니다.",
  sent: "{address} 주소로 코드를 보냈습니다. {validMinutes} 안에 한 가지 변경에만 쓸 수 있습니다.",
  needed: "새 코드가 필요합니다.",
  addPasswordTitle: "비밀번호 추가",
  addPasswordOffer: "코드로 로그인하므로 비밀번호가 없어도 됩니다.",
  passwordAdded:
    "비밀번호가 설정되었습니다. 비밀번호로 로그인하려면 아이디란에 이메일 주소를 입력하세요. 이전 비밀 링크는 더 이상 쓸 수 없습니다.",
  newAddressWaits:
    "{address} 주소로 보낸 링크를 열어 주세요. 그때까지는 현재 주소가 계속 사용됩니다.",
  yourUsername: "이제 이 계정에는 이메일 주소가 없습니다. 아이디는 {login}입니다.",
  mailSubject: "{server} 인증 코드",
  mailHeading: "인증 코드",
  mailWhyLogin:
    "로그인하려면 코드를 요청한 브라우저에서 {site}에 이 코드를 입력하세요. {validMinutes} 안에 한 번만 사용할 수 있습니다. 누구에게도 알려 주지 마세요.",
  mailWhyChange:
    "이 코드로 {site}에서 주소를 변경하거나 비밀번호를 추가하거나 계정을 삭제할 수 있습니다. {validMinutes} 안에 한 번만 사용할 수 있습니다. 누구에게도 알려 주지 마세요.",
  mailOtherwiseLogin:
    "요청한 적이 없다면 이 메일은 무시하세요. 코드 없이는 아무도 로그인할 수 없습니다.",
  mailOtherwiseChange:
    "요청한 적이 없다면 다른 사람이 회원님의 계정에 로그인해 있는 것입니다. 로그인 페이지에서 ‘비밀번호를 잊으셨나요?’를 눌러 그 사람을 로그아웃시키세요.",
};
