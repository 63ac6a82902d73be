import type { layout as english } from "../en/layout.js";
import type { Translation } from "../message.js";

export const layout: Translation<typeof english> = {
  ownLanguage: "日本語",
  language: "言語",
  movies: "作品",
  people: "人物",
  embed: "埋め込み",
  admin: "管理",
  myMovies: "マイリスト",
  account: "アカウント",
  logIn: "ログイン",
  privacy: "プライバシー",
  contact: "お問い合わせ：{contact}",
  emailEnded: "新着情報がメールアドレスに届かなくなっています。",
  webhookEnded: "新着情報がWebhookに届かなくなっています。",
  mendAlerts: "原因を確認して再開する",
  demoOnTmdb: "これはTMDBのカタログを使ったデモです。",
  demoSample: "これはサンプルです。作品は実在しますが、日付と配信サービスは架空のものです。",
  demoLogin:
    "サンプルのユーザー名は「{user}」または「{administrator}」、パスワードは「{password}」です。",
};
