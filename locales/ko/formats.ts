import type { formats as english } from "../en/formats.js";
import type { Translation } from "../message.js";

export const formats: Translation<typeof english> = {
  theater: "극장 개봉",
  digital: "VOD",
  dvd: "DVD·블루레이",
  tv: "TV 방영",
  streaming: "스트리밍",
  limited: "일부 극장",
};
