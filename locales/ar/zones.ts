import type { zones as english } from "../en/zones.js";
import type { Translation } from "../message.js";

export const zones: Translation<typeof english> = {
  heading: "المنطقة الزمنية",
  effect: "تعتمد قوائمك تاريخ اليوم في تلك المنطقة، ولا تُرسَل رسائلك قبل الساعة 8:00 صباحًا.",
  label: "منطقتك الزمنية",
  unset: "لم تُحدَّد بعد",
  saved: "تم حفظ منطقتك الزمنية.",
  save: "حفظ المنطقة الزمنية",
};
