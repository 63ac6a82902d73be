import type { states as english } from "../en/states.js";
import type { Translation } from "../message.js";

export const states: Translation<typeof english> = {
  inCinemas: "上映中",
  outNow: "公開中",
  outSince: "{year}年公開",
  noDate: "公開日未定",
};
