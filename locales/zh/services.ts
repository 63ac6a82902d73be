import type { services as english } from "../en/services.js";
import type { Translation } from "../message.js";

export const services: Translation<typeof english> = {
  whereToWatch: "在哪里看：{country}",
  stream: "在线观看",
  rent: "租借",
  buy: "购买",
  own: "你已订阅",
  allOffers: "在 TMDB 上查看这些片源",
  credit: "片源信息来自 {source}",
  choose: "选择你的流媒体平台",
  heading: "你的流媒体平台",
  effect: "你的电影在勾选的平台上线时，会出现在你的动态中。",
  legend: "平台：{country}",
  others: { other: "另外 {count} 个平台" },
  save: "保存平台",
  saved: "你的平台已保存。",
};
