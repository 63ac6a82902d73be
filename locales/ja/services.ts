import type { services as english } from "../en/services.js";
import type { Translation } from "../message.js";

export const services: Translation<typeof english> = {
  whereToWatch: "配信状況：{country}",
  stream: "ストリーミング",
  rent: "レンタル",
  buy: "購入",
  own: "利用中",
  allOffers: "TMDBで配信情報を見る",
  credit: "配信情報の提供：{source}",
  choose: "配信サービスを選ぶ",
  heading: "利用中の配信サービス",
  effect: "チェックしたサービスでフォロー中の作品の配信が始まると、新着情報でお知らせします。",
  legend: "配信サービス：{country}",
  others: { other: "ほか{count}件のサービス" },
  save: "サービスを保存",
  saved: "サービスを保存しました。",
};
