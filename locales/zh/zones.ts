import type { zones as english } from "../en/zones.js";
import type { Translation } from "../message.js";

export const zones: Translation<typeof english> = {
  heading: "时区",
  effect: "你的片单按该时区计算日期，邮件会等到当地早上 8:00 再发送。",
  label: "你的时区",
  unset: "尚未选择",
  saved: "时区已保存。",
  save: "保存时区",
};
