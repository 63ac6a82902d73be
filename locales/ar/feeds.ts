import type { feeds as english } from "../en/feeds.js";
import type { Translation } from "../message.js";

export const feeds: Translation<typeof english> = {
  upcoming: "الإصدارات القادمة",
  followedBy: "الإصدارات التي يتابعها الحساب {login}",
  followed: "الإصدارات قيد المتابعة",
  waitingFor: "أفلام أنتظرها",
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
