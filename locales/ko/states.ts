import type { states as english } from "../en/states.js";
import type { Translation } from "../message.js";

export const states: Translation<typeof english> = {
  inCinemas: "상영 중",
  outNow: "공개됨",
  outSince: "{year}년 공개",
  noDate: "공개일 미정",
};
