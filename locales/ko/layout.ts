import type { layout as english } from "../en/layout.js";
import type { Translation } from "../message.js";

export const layout: Translation<typeof english> = {
  ownLanguage: "한국어",
  language: "언어",
  movies: "영화",
  people: "인물",
  embed: "퍼가기",
  admin: "관리",
  myMovies: "내 영화",
  account: "계정",
  logIn: "로그인",
  privacy: "개인정보 처리방침",
  contact: "문의: {contact}",
  emailEnded: "소식이 더 이상 이메일로 전달되지 않습니다.",
  webhookEnded: "소식이 더 이상 웹훅으로 전달되지 않습니다.",
  mendAlerts: "원인 확인하고 다시 켜기",
  demoOnTmdb: "TMDB 카탈로그를 사용한 데모입니다.",
  demoSample: "샘플입니다. 영화는 실제 작품이지만 날짜와 서비스는 가상입니다.",
  demoLogin: "샘플 아이디는 ‘{user}’ 또는 ‘{administrator}’, 비밀번호는 ‘{password}’입니다.",
};
