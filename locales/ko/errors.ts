import type { errors as english } from "../en/errors.js";
import type { Translation } from "../message.js";

export const errors: Translation<typeof english> = {
  title_400: "잘못된 요청",
  title_401: "인증 필요",
  title_403: "접근 권한 없음",
  title_404: "페이지를 찾을 수 없음",
  title_405: "허용되지 않는 메서드",
  title_413: "요청이 너무 큼",
  title_415: "지원하지 않는 형식",
  title_422: "처리할 수 없는 요청",
  title_429: "요청이 너무 많음",
  title_500: "서버 내부 오류",
  title_503: "서비스를 이용할 수 없음",
  title_other: "오류",
  go_home: "홈으로 가기",
  any_400: "요청을 읽을 수 없습니다.",
  any_404: "존재하지 않거나 삭제되었습니다.",
  any_413: "보낸 내용이 너무 큽니다.",
  any_422: "처리하지 못했습니다. 입력한 내용을 확인하세요.",
  any_429: "요청이 너무 많습니다. 잠시 후 다시 시도하세요.",
  any_503: "지금은 서버에서 처리할 수 없습니다. 잠시 후 다시 시도하세요.",
  server_failed: "서버에 오류가 발생했습니다. 원인은 서버 로그에 있습니다.",
  nothing_here: "이 주소에는 아무것도 없습니다.",
  wrong_method: "이 주소는 {method} 요청이 아닌 {allowed} 요청만 받습니다.",
  wrong_override: "_method는 put, patch, delete 중 하나여야 합니다.",
  wrong_type: "application/json 또는 application/x-www-form-urlencoded 형식으로 보내세요.",
  not_json: "요청 본문이 올바른 JSON이 아닙니다.",
  not_object: "{resource} 데이터를 JSON 객체로 보내세요.",
  cut_off: "요청 본문이 중간에 끊겼습니다.",
  cross_site_form: "다른 사이트에서 전송된 양식이므로 처리하지 않았습니다.",
  cross_site_password:
    "다른 사이트의 페이지에서 보낸 비밀번호는 받지 않습니다. /authorize를 사용하세요.",
  bad_authorization:
    "이곳으로 안내한 사이트가 잘못된 방식으로 로그인을 요청했습니다. 해당 사이트의 자체 http(s) 주소와 PKCE 챌린지가 필요합니다.",
  not_administrator: "관리자만 할 수 있습니다.",
  sign_up_closed: "이 서버는 신규 가입을 받지 않습니다.",
  wrong_credentials: "아이디와 비밀번호가 일치하지 않습니다.",
  wrong_password: "현재 비밀번호가 올바르지 않습니다.",
  wrong_key: "잘못되었거나 만료 또는 해제된 키입니다.",
  password_changed: "방금 비밀번호가 변경되었습니다. 다시 로그인하세요.",
  dead_link: "잘못되었거나 이미 사용 또는 만료된 링크입니다.",
  dead_link_title: "더 이상 사용할 수 없는 링크",
  follow_again: "영화를 찾아 다시 팔로우하기",
  ask_again: "새 링크 요청하기",
  open_account: "계정 페이지에서 이메일 설정 확인하기",
  login_taken: "이미 사용 중인 아이디입니다.",
  login_is_address:
    "이메일 주소는 아이디로 쓸 수 없어 주소란으로 옮겼습니다. 이름 등으로 아이디를 정해 주세요.",
  login_is_address_no_mail:
    "이메일 주소는 아이디로 쓸 수 없으며, 이 서버는 메일을 보내지 않습니다. 이름 등 다른 아이디를 정해 주세요.",
  wrong_code:
    "잘못되었거나 이미 사용 또는 만료된 코드입니다. 다시 확인하거나 새 코드를 요청하세요.",
  code_not_needed: "비밀번호가 있는 계정이므로 코드 대신 비밀번호를 사용하세요.",
  no_mail_for_code:
    "현재 이 서버는 메일을 보내지 않습니다. 관리자에게 비밀번호 설정 링크를 요청하세요.",
  only_way_in: "이 주소가 유일한 로그인 수단입니다. 먼저 비밀번호를 추가하거나 계정을 삭제하세요.",
  no_mail: "이 서버는 메일을 보내지 않으므로 이메일을 설정할 수 없습니다.",
  no_format: "공개 형태를 하나 이상 선택하세요. 메일을 받지 않으려면 ‘받지 않음’을 선택하세요.",
  last_administrator: "마지막 관리자이므로 삭제할 수 없습니다.",
  key_limit:
    "이름이 서로 다른 API 키의 한도({most}개)에 도달했습니다. 먼저 계정 페이지에서 하나를 해제하세요.",
  site_limit:
    "허용할 수 있는 사이트의 한도({most}개)에 도달했습니다. 먼저 계정 페이지에서 하나를 해제하세요.",
  interest_limit: "팔로우 한도({most}개)를 넘게 됩니다.",
  no_such_movie: "해당 영화가 없습니다.",
  no_such_person: "해당 인물이 없습니다.",
  no_such_user: "해당 사용자가 없습니다.",
  no_such_address: "해당 주소가 없습니다.",
  no_such_webhook: "해당 웹훅이 없습니다.",
  too_many_sign_ups:
    "이 주소에서 가입 시도가 너무 많습니다. 한도는 {periodMinutes}에 {most}회입니다. {wait}분 후 다시 시도하세요.",
  too_many_logins:
    "로그인 실패가 너무 많습니다. 한도는 {periodMinutes}에 {most}회입니다. {wait}분 후 다시 시도하세요.",
  too_many_mails_asked:
    "이 주소에서 메일 요청이 너무 많습니다. 한도는 {periodMinutes}에 {most}회입니다. {wait}분 후 다시 시도하세요.",
  too_many_confirmations:
    "확인 메일이 너무 많습니다. 한도는 {periodMinutes}에 {most}통입니다. {wait}분 후 다시 시도하세요.",
  too_many_resets:
    "이 주소로 보낸 메일이 너무 많습니다. 한도는 {periodMinutes}에 {most}통입니다. {wait}분 후 다시 시도하세요.",
  too_many_codes:
    "코드 요청이 너무 많습니다. 한도는 {periodMinutes}에 {most}회입니다. {wait}분 후 다시 시도하세요.",
  too_many_for_mailbox:
    "이 메일함에 아직 확인하지 않은 메일이 너무 많습니다. {wait}분 후에 다시 시도하세요.",
  too_many_from_network:
    "사용 중인 네트워크에서 온 요청이 너무 많습니다. {wait}분 후에 다시 시도하세요.",
  too_many_on_server:
    "이 서버에 확인을 기다리는 메일이 너무 많습니다. {wait}분 후에 다시 시도하세요.",
  too_many_films_waiting:
    "이 주소에서 확인을 기다리는 영화가 너무 많습니다. 먼저 가장 최근 메일에서 확인을 누르세요.",
  password_first:
    "코드가 맞습니다. 이번 한 번만 비밀번호로 로그인하면 이후에는 코드를 쓸 수 있습니다. 비밀번호가 없다면 “비밀번호를 잊으셨나요?”를 선택하세요.",
  too_many_wrong_codes:
    "코드를 너무 많이 틀렸습니다. 한도는 하루 {most}회입니다. {wait}시간 후 다시 시도하세요. 비밀번호 로그인과 ‘비밀번호를 잊으셨나요?’는 계속 이용할 수 있습니다.",
  too_many_tests:
    "테스트가 너무 많습니다. 한도는 {periodMinutes}에 {most}회입니다. {wait}분 후 다시 시도하세요.",
  field_login: "아이디",
  field_code: "코드",
  field_password: "비밀번호",
  field_current_password: "현재 비밀번호",
  field_email: "이메일",
  field_webhook_url: "웹훅 주소",
  field_webhook_kind: "웹훅 종류",
  field_name: "이름",
  field_frequency: "수신 주기",
  field_language: "언어",
  field_time_zone: "시간대",
  field_query: "검색어",
  fault_blank: "{field} 항목은 비워 둘 수 없습니다.",
  fault_not_text: "{field} 항목은 텍스트여야 합니다.",
  fault_too_long: "{field} 항목이 너무 깁니다(최대 {most}자).",
  fault_too_short: "{field} 항목이 너무 짧습니다(최소 {least}자).",
  fault_not_number_from: "{field} 항목은 {least} 이상의 정수여야 합니다.",
  fault_not_number_between: "{field} 항목은 {least} 이상 {most} 이하의 정수여야 합니다.",
  fault_not_id_list: "{field} 항목은 ID가 {most}개 이하인 목록이어야 합니다.",
  fault_not_boolean: "{field} 항목은 true 또는 false여야 합니다.",
  fault_not_day: "{field} 항목은 YYYY-MM-DD 형식의 날짜여야 합니다.",
  fault_not_region: "{field} 항목은 KR, US 같은 두 글자 국가 코드여야 합니다.",
  fault_not_language: "{field} 항목은 ko, pt-BR 같은 언어 태그여야 합니다.",
  fault_not_time_zone: "{field} 항목은 Asia/Seoul 같은 시간대 이름이어야 합니다.",
  fault_not_web_address: "{field} 항목은 http(s) 주소여야 합니다.",
  fault_not_email: "올바른 이메일 주소가 아닙니다. 오타가 없는지 확인하세요.",
  fault_not_login: "{field} 항목에는 문자, 숫자와 . _ @ + - 기호만 쓸 수 있습니다.",
  fault_has_credentials: "{field} 항목에는 사용자 이름이나 비밀번호를 넣을 수 없습니다.",
  fault_not_webhook_kind: "{field} 항목은 discord, slack, ntfy, json 중 하나여야 합니다.",
  fault_not_https: "{field} 항목은 https를 사용해야 합니다.",
  fault_other_host: "{field} 항목은 다음 호스트 중 하나여야 합니다: {hosts}.",
  fault_not_offered: "{field} 항목은 이 서버에서 설정할 수 없습니다.",
  fault_other: "{field} 항목이 올바르지 않습니다.",
};
