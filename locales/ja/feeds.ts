import type { feeds as english } from "../en/feeds.js";
import type { Translation } from "../message.js";

export const feeds: Translation<typeof english> = {
  upcoming: "公開予定",
  followedBy: "{login}さんがフォロー中の作品の公開予定",
  followed: "フォロー中の作品の公開予定",
  waitingFor: "楽しみにしている作品",
  filmList: { other: "{title} ほか{count}作品" },
  unnamedList: "映画のリスト",
  noRelease: "公開予定はまだ発表されていません。",
  comesOut: "{release}は{day}に公開されます。",
  trailer: "予告編",
  tickets: "チケット",
  shop: "ストア",
  credit: "データ提供：TMDB",
  creditSentence: "データ提供：TMDB。",
  tmdbNotice:
    "本製品はTMDBおよびTMDB APIを使用していますが、TMDBによる推奨、認定、その他いかなる承認も受けていません。",
};
