import type { reminders as english } from "../en/reminders.js";
import type { Translation } from "../message.js";

export const reminders: Translation<typeof english> = {
  emailLabel: "이메일 주소",
  formHint: "공개되면 메일로 알려 드립니다. 비밀번호는 필요 없습니다.",
  formHintOut:
    "이미 공개된 영화입니다. 추가 공개가 있으면 메일로 알려 드립니다. 비밀번호는 필요 없습니다.",
  formHintClosed: "이 서버는 신규 가입을 받지 않으므로 기존 계정의 주소로만 이용할 수 있습니다.",
  logInAndFollow: "로그인",
  haveAccount: "계정이 있으신가요? {button}",
  sentTitle: "메일함을 확인하세요",
  lookInMail: "가장 최근에 보내 드린 메일을 열고 ‘확인’을 누르세요. 그 전에는 팔로우되지 않습니다.",
  addressGiven: "입력하신 주소는 {address}입니다.",
  backToFilm: "영화로 돌아가기",
  backToList: "목록으로 돌아가기",
  noMail: "이 서버는 메일을 보내지 않으므로 알림을 신청할 수 없습니다.",
  tmdbAway: "TMDB에 연결할 수 없어 이 영화를 조회하지 못했습니다. 잠시 후 다시 시도하세요.",
  alertsByMail: "새 소식이 있으면 메일로 알려 드립니다.",
  alertsByWebhook: "소식을 웹훅으로 보내 드립니다.",
  confirmFirst: "알림을 받으려면 {address} 주소로 보낸 링크를 여세요.",
  noAlerts: "설정된 알림이 없어 소식을 받을 수 없습니다. {link}",
  setUpMail: "이메일 알림 설정",
  subscribe: "캘린더에 추가",
  mailSubject: "‘{title}’ 팔로우를 확인해 주세요",
  mailHeading: "‘{title}’ 팔로우할까요?",
  mailWhy:
    "‘{title}’ 공개 시 이 주소로 알려 달라는 요청을 받았습니다. 직접 요청하셨다면 확인해 주세요.",
  mailWhyOut:
    "‘{title}’은(는) 이미 공개되었습니다. 추가 공개 소식을 이 주소로 알려 달라는 요청을 받았습니다.",
  mailMore: { other: "확인을 기다리는 영화가 {count}편 더 있으며, 같은 링크로 모두 팔로우됩니다." },
  mailOtherwise: {
    other: "본인이 요청하지 않았다면 이 메일은 무시하세요. 요청은 {count}일 후 만료됩니다.",
  },
  confirm: "확인",
  confirmTitle: { other: "영화 {count}편을 팔로우할까요?" },
  makesAccount:
    "공개 당일과 공개일이 정해지거나 바뀔 때 {address} 주소로 메일을 보내 드립니다. 비밀번호가 필요 없는 계정이 만들어집니다.",
  makesAccountOut:
    "선택한 영화는 이미 공개되었습니다. 추가 공개가 있으면 {address} 주소로 메일을 보내 드립니다. 비밀번호가 필요 없는 계정이 만들어집니다.",
  withCountry: "국가는 {country} 기준으로 설정됩니다.",
  otherCountry: "계정에는 {country} 공개일이 적용됩니다.",
  useCountry: "내 국가 변경: {country}",
  withZone: "시간대는 {zone} 기준으로 설정됩니다.",
  addsToAccount: { other: "계정에 영화가 추가되며, 그 밖에는 아무것도 바뀌지 않습니다." },
  signUpClosed:
    "이 서버는 신규 가입을 받지 않고 이 주소를 확인한 계정도 없으므로, 이 주소로는 팔로우할 수 없습니다.",
  followedTitle: { other: "영화 {count}편을 팔로우했습니다" },
  nothingFollowed: "팔로우된 영화가 없습니다",
  answeredTitle: "이미 확인되었습니다",
  answered: "선택한 내용이 저장되었으며 더 하실 일은 없습니다.",
  filmGone: "‘{title}’ 정보를 더 이상 찾을 수 없어 팔로우하지 못했습니다.",
  willMail: "영화가 공개될 때와 공개일이 정해지거나 바뀔 때 {address} 주소로 메일을 보내 드립니다.",
  willMailOut:
    "선택한 영화는 이미 공개되었습니다. 추가 공개가 있으면 {address} 주소로 메일을 보내 드립니다.",
  mailOff: "계정의 메일 수신이 꺼져 있어 메일을 보내지 않습니다. {link}에서 변경할 수 있습니다.",
  mailEnded:
    "메일 전송에 실패해 발송이 중단되었으므로 메일을 보내지 않습니다. {link}에서 주소를 다시 입력하세요.",
  accountPage: "계정 페이지",
  block: "다시는 메일 받지 않기",
  blockTitle: "메일 그만 받기",
  blockQuestion:
    "메일을 원하지 않으시나요? 이런 요청 메일이 영구적으로 중단되고, 이 주소로 가는 영화 알림도 모두 중단됩니다.",
  blockedTitle: "더 이상 메일을 보내지 않습니다",
  blocked: "이 주소로는 더 이상 영화 팔로우 요청과 알림을 보내지 않습니다.",
  comeBack: "다시 받으려면 로그인 또는 회원가입 후 {link}에서 이 주소의 메일 수신을 켜세요.",
  stopFilm: "이 영화 알림 끄기",
  stopQuestion: "‘{title}’ 관련 메일을 그만 받으시겠어요? 다른 영화는 그대로 유지됩니다.",
  unfollow: "‘{title}’ 팔로우 취소",
  stoppedTitle: "이 영화의 알림을 껐습니다",
  stopped: "‘{title}’ 팔로우를 취소했습니다.",
  notStoppedTitle: "이 영화에 참여한 인물을 팔로우 중입니다",
  stillByPerson:
    "‘{title}’ 자체는 팔로우하고 있지 않지만, 해당 인물의 팔로우를 취소할 때까지는 소식을 받게 됩니다.",
};
