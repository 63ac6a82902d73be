import type { services as english } from "../en/services.js";
import type { Translation } from "../message.js";

export const services: Translation<typeof english> = {
  whereToWatch: "볼 수 있는 곳: {country}",
  stream: "스트리밍",
  rent: "대여",
  buy: "구매",
  own: "이용 중",
  allOffers: "TMDB에서 시청 옵션 보기",
  credit: "시청 정보 제공: {source}",
  choose: "스트리밍 서비스 선택",
  heading: "내 스트리밍 서비스",
  effect: "선택한 서비스에 내 영화가 올라오면 소식으로 알려 드립니다.",
  legend: "서비스: {country}",
  others: { other: "서비스 {count}개 더 보기" },
  save: "서비스 저장",
  saved: "서비스가 저장되었습니다.",
};
