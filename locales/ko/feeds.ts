import type { feeds as english } from "../en/feeds.js";
import type { Translation } from "../message.js";

export const feeds: Translation<typeof english> = {
  upcoming: "공개 예정작",
  followedBy: "{login} 님이 팔로우하는 공개 일정",
  followed: "팔로우하는 공개 일정",
  waitingFor: "내가 기다리는 영화",
  filmList: { other: "{title} 외 {count}편" },
  unnamedList: "영화 목록",
  noRelease: "아직 발표된 공개 일정이 없습니다.",
  comesOut: "{release}, {day}에 공개됩니다.",
  trailer: "예고편",
  tickets: "예매",
  shop: "구매",
  credit: "데이터 제공: TMDB",
  creditSentence: "데이터 제공: TMDB.",
  tmdbNotice:
    "이 제품은 TMDB와 TMDB API를 사용하지만, TMDB의 보증이나 인증 또는 그 밖의 승인을 받은 것은 아닙니다.",
};
