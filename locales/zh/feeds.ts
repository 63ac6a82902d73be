import type { feeds as english } from "../en/feeds.js";
import type { Translation } from "../message.js";

export const feeds: Translation<typeof english> = {
  upcoming: "即将上映",
  followedBy: "{login} 关注的上映信息",
  followed: "已关注的上映信息",
  waitingFor: "我期待的电影",
  filmList: { other: "{title}及另外{count}部电影" },
  unnamedList: "电影片单",
  noRelease: "尚未公布上映信息。",
  comesOut: "{release}将于{day}发行。",
  trailer: "预告片",
  tickets: "购票",
  shop: "购买",
  credit: "数据来自 TMDB",
  creditSentence: "数据来自 TMDB。",
  tmdbNotice: "本产品使用 TMDB 及 TMDB API，但未获得 TMDB 的认可、认证或其他形式的批准。",
};
