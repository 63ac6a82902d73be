import type { film as english } from "../en/film.js";
import type { Translation } from "../message.js";

export const film: Translation<typeof english> = {
  datesFor: "공개일 기준 국가",
  allCountries: "모든 국가",
  showDates: "공개일 보기",
  otherCountries: { other: "다른 {count}개국의 공개일" },
  runtime: "{minutes}분",
  onImdb: "IMDb에서 보기",
  onTmdb: "TMDB에서 보기",
  addToCalendar: "캘린더에 추가",
  addOneDate: "다음 공개일({day})을 일정 하나로 추가합니다.",
  google: "Google 캘린더",
  outlook: "Outlook",
  subscriptionFollows: "구독하면 공개일이 바뀔 때 캘린더에도 반영됩니다.",
  subscriptionWaits: "구독하면 공개일이 발표되는 대로 캘린더에 추가됩니다.",
  download: ".ics 파일 다운로드",
};
