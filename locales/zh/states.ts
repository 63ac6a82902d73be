import type { states as english } from "../en/states.js";
import type { Translation } from "../message.js";

export const states: Translation<typeof english> = {
  inCinemas: "正在热映",
  outNow: "现已发行",
  outSince: "{year} 年发行",
  noDate: "尚未定档",
};
