import type { layout as english } from "../en/layout.js";
import type { Translation } from "../message.js";

export const layout: Translation<typeof english> = {
  ownLanguage: "简体中文",
  language: "语言",
  movies: "电影",
  people: "影人",
  embed: "嵌入",
  admin: "管理",
  myMovies: "我的电影",
  account: "账号",
  logIn: "登录",
  privacy: "隐私",
  contact: "联系方式：{contact}",
  emailEnded: "动态已无法送达你的邮箱。",
  webhookEnded: "动态已无法送达你的 Webhook。",
  mendAlerts: "查看原因并重新开启",
  demoOnTmdb: "这是基于 TMDB 片库的演示。",
  demoSample: "这是示例：电影是真实的，日期和平台是虚构的。",
  demoLogin: "示例用户名为“{user}”或“{administrator}”，密码为“{password}”。",
};
