import type { zones as english } from "../en/zones.js";
import type { Translation } from "../message.js";

export const zones: Translation<typeof english> = {
  heading: "タイムゾーン",
  effect: "リストの日付はこのタイムゾーンに従い、メールは朝8時になってから送信されます。",
  label: "お住まいのタイムゾーン",
  unset: "未設定",
  saved: "タイムゾーンを保存しました。",
  save: "タイムゾーンを保存",
};
