import type { services as english } from "../en/services.js";
import type { Translation } from "../message.js";

export const services: Translation<typeof english> = {
  whereToWatch: "أين تشاهده: {country}",
  stream: "بث",
  rent: "استئجار",
  buy: "شراء",
  own: "من خدماتك",
  allOffers: "اطّلع على خيارات المشاهدة هذه في TMDB",
  credit: "مصدر خيارات المشاهدة: {source}",
  choose: "اختر خدمات البث لديك",
  heading: "خدمات البث لديك",
  effect: "عندما يتوفر أحد أفلامك على خدمة حدّدتها، يظهر ذلك في أخبارك.",
  legend: "الخدمات: {country}",
  others: {
    zero: "لا خدمات أخرى",
    one: "خدمة واحدة أخرى",
    two: "خدمتان أخريان",
    few: "{count} خدمات أخرى",
    many: "{count} خدمة أخرى",
    other: "{count} خدمة أخرى",
  },
  save: "حفظ الخدمات",
  saved: "تم حفظ خدماتك.",
};
