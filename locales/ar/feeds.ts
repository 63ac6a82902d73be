import type { feeds as english } from "../en/feeds.js";
import type { Translation } from "../message.js";

export const feeds: Translation<typeof english> = {
  upcoming: "الإصدارات القادمة",
  followedBy: "الإصدارات التي يتابعها الحساب {login}",
  followed: "الإصدارات قيد المتابعة",
  waitingFor: "أفلام أنتظرها",
  filmList: {
    zero: "{title} و{count} فيلم آخر",
    one: "{title} وفيلم آخر",
    two: "{title} وفيلمان آخران",
    few: "{title} و{count} أفلام أخرى",
    many: "{title} و{count} فيلمًا آخر",
    other: "{title} و{count} فيلم آخر",
  },
  unnamedList: "قائمة أفلام",
  noRelease: "لم يُعلن عن أي إصدار بعد.",
  comesOut: "يصدر فيلم {release} في {day}.",
  trailer: "الإعلان",
  tickets: "التذاكر",
  shop: "المتجر",
  credit: "البيانات من TMDB",
  creditSentence: "البيانات من TMDB.",
  tmdbNotice:
    "يستخدم هذا المنتج TMDB وواجهات برمجة التطبيقات (API) الخاصة بها، لكنه لا يحظى بتأييد TMDB أو اعتمادها أو موافقتها بأي شكل آخر.",
};
