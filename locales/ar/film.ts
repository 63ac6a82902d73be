import type { film as english } from "../en/film.js";
import type { Translation } from "../message.js";

export const film: Translation<typeof english> = {
  datesFor: "بلد المواعيد",
  allCountries: "كل البلدان",
  showDates: "عرض المواعيد",
  otherCountries: {
    zero: "لا مواعيد في بلدان أخرى",
    one: "المواعيد في بلد واحد آخر",
    two: "المواعيد في بلدين آخرين",
    few: "المواعيد في {count} بلدان أخرى",
    many: "المواعيد في {count} بلدًا آخر",
    other: "المواعيد في {count} بلد آخر",
  },
  runtime: "{minutes} د",
  onImdb: "صفحته على IMDb",
  onTmdb: "صفحته على TMDB",
  addToCalendar: "إضافة إلى التقويم",
  addOneDate: "أضف الموعد التالي، {day}، حدثًا منفردًا.",
  google: "تقويم Google",
  outlook: "Outlook",
  subscriptionFollows: "إذا اشتركت، فسيُحدَّث تقويمك كلما تغيّر موعد.",
  subscriptionWaits: "إذا اشتركت، فسيظهر الموعد في تقويمك فور الإعلان عنه.",
  download: "تنزيل ملف ‎.ics",
};
