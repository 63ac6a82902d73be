import type { formats as english } from "../en/formats.js";
import type { Translation } from "../message.js";

export const formats: Translation<typeof english> = {
  theater: "في السينما",
  digital: "إصدار رقمي",
  dvd: "أقراص DVD وBlu-ray",
  tv: "على التلفزيون",
  streaming: "بث عبر الإنترنت",
  limited: "عرض محدود",
};
