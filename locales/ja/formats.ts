import type { formats as english } from "../en/formats.js";
import type { Translation } from "../message.js";

export const formats: Translation<typeof english> = {
  theater: "劇場公開",
  digital: "デジタル配信",
  dvd: "DVD・ブルーレイ",
  tv: "テレビ放送",
  streaming: "ストリーミング配信",
  limited: "一部劇場",
};
