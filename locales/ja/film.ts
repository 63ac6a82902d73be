import type { film as english } from "../en/film.js";
import type { Translation } from "../message.js";

export const film: Translation<typeof english> = {
  datesFor: "公開日の対象国",
  allCountries: "すべての国",
  showDates: "公開日を表示",
  otherCountries: { other: "ほか{count}か国の公開日" },
  runtime: "{minutes}分",
  onImdb: "IMDbで見る",
  onTmdb: "TMDBで見る",
  addToCalendar: "カレンダーに追加",
  addOneDate: "次の公開日（{day}）を1件の予定として追加します。",
  google: "Google カレンダー",
  outlook: "Outlook",
  subscriptionFollows: "購読すると、公開日の変更がカレンダーに反映されます。",
  subscriptionWaits: "購読すると、公開日が発表され次第カレンダーに追加されます。",
  download: ".icsファイルをダウンロード",
};
