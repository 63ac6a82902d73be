import type { film as english } from "../en/film.js";
import type { Translation } from "../message.js";

export const film: Translation<typeof english> = {
  datesFor: "上映国家/地区",
  allCountries: "所有国家/地区",
  showDates: "显示日期",
  otherCountries: { other: "其他 {count} 个国家/地区的上映日期" },
  runtime: "{minutes} 分钟",
  onImdb: "在 IMDb 上查看",
  onTmdb: "在 TMDB 上查看",
  addToCalendar: "添加到日历",
  addOneDate: "将下一个上映日期（{day}）添加为单个日程。",
  google: "Google 日历",
  outlook: "Outlook",
  subscriptionFollows: "订阅后，你的日历会随改档自动更新。",
  subscriptionWaits: "订阅后，日期一经公布就会加入你的日历。",
  download: "下载 .ics 文件",
};
