import type { formats as english } from "../en/formats.js";
import type { Translation } from "../message.js";

export const formats: Translation<typeof english> = {
  theater: "院线",
  digital: "数字版",
  dvd: "DVD 和蓝光",
  tv: "电视",
  streaming: "流媒体",
  limited: "小规模上映",
};
