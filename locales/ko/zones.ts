import type { zones as english } from "../en/zones.js";
import type { Translation } from "../message.js";

export const zones: Translation<typeof english> = {
  heading: "시간대",
  effect: "목록은 이 시간대의 날짜를 따르며, 메일은 오전 8시가 되면 발송됩니다.",
  label: "내 시간대",
  unset: "선택 안 함",
  saved: "시간대가 저장되었습니다.",
  save: "시간대 저장",
};
