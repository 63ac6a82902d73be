import type { reminders as english } from "../en/reminders.js";
import type { Translation } from "../message.js";

export const reminders: Translation<typeof english> = {
  emailLabel: "メールアドレス",
  formHint: "公開されたらメールでお知らせします。パスワードは不要です。",
  formHintOut:
    "すでに公開されています。今後のリリースがあればメールでお知らせします。パスワードは不要です。",
  formHintClosed:
    "このサーバーは新規登録を受け付けていないため、アカウントに登録済みのアドレスのみ使えます。",
  logInAndFollow: "ログイン",
  haveAccount: "アカウントをお持ちの方は {button}",
  sentTitle: "メールをご確認ください",
  lookInMail: "最新のメールを開き、「確認する」を押してください。それまでフォローは完了しません。",
  addressGiven: "入力されたアドレスは{address}です。",
  backToFilm: "作品ページに戻る",
  backToList: "リストに戻る",
  noMail: "このサーバーはメールを送信しないため、通知の申し込みは受け付けていません。",
  tmdbAway: "TMDBに接続できず、この作品を検索できません。しばらくしてからお試しください。",
  alertsByMail: "新着情報があればメールでお知らせします。",
  alertsByWebhook: "新着情報はWebhookにお送りします。",
  confirmFirst: "通知を受け取るには、{address}に送信したリンクを開いてください。",
  noAlerts: "通知が未設定のため、お知らせは届きません。{link}",
  setUpMail: "メール通知を設定",
  subscribe: "カレンダーに追加",
  mailSubject: "『{title}』のフォローを確認してください",
  mailHeading: "『{title}』をフォローしますか？",
  mailWhy:
    "『{title}』の公開をこのアドレスにお知らせするよう、ご本人と思われる方から申し込みがありました。",
  mailWhyOut:
    "『{title}』はすでに公開されています。今後のリリースをこのアドレスにお知らせするよう、ご本人と思われる方から申し込みがありました。",
  mailMore: { other: "ほかに{count}作品が確認待ちです。同じリンクでまとめてフォローできます。" },
  mailOtherwise: {
    other:
      "お心当たりがない場合は、何もする必要はありません。申し込みは{count}日後に無効になります。",
  },
  confirm: "確認する",
  confirmTitle: { other: "この{count}作品をフォローしますか？" },
  makesAccount:
    "公開当日と、公開日の決定・変更時に{address}へメールをお送りします。あわせて、パスワード不要のアカウントが作成されます。",
  makesAccountOut:
    "選択した映画はすでに公開されています。今後のリリースがあれば{address}へメールをお送りします。あわせて、パスワード不要のアカウントが作成されます。",
  withCountry: "国は{country}に設定されます。",
  otherCountry: "お使いのアカウントには{country}の公開日が適用されます。",
  useCountry: "国を{country}に変更する",
  withZone: "タイムゾーンは{zone}に設定されます。",
  addsToAccount: { other: "作品がアカウントに追加されます。それ以外は変更されません。" },
  signUpClosed:
    "このサーバーは新規登録を受け付けておらず、このアドレスを確認済みのアカウントもないため、このアドレスではフォローできません。",
  followedTitle: { other: "{count}作品をフォローしました" },
  nothingFollowed: "フォローされた作品はありません",
  answeredTitle: "確認済みです",
  answered: "選択内容は保存されています。これ以上の操作は必要ありません。",
  filmGone: "『{title}』は見つからなくなったため、フォローできませんでした。",
  willMail: "作品の公開時と、公開日の決定・変更時に{address}へメールをお送りします。",
  willMailOut:
    "選択した映画はすでに公開されています。今後のリリースがあれば{address}へメールをお送りします。",
  mailOff: "アカウントのメール通知がオフのため、メールは届きません。{link}で変更できます。",
  mailEnded:
    "ご登録のアドレスへの送信に失敗し、配信を停止したため、メールは届きません。{link}でアドレスを登録し直してください。",
  accountPage: "アカウントページ",
  block: "今後一切メールを受け取らない",
  blockTitle: "メールの受信拒否",
  blockQuestion:
    "メールは不要ですか？このアドレスへの確認依頼を今後一切停止し、作品の通知もすべて停止します。",
  blockedTitle: "今後メールはお送りしません",
  blocked: "このアドレスには、フォローの確認依頼も通知も届かなくなります。",
  comeBack:
    "再開するには、ログインまたは新規登録をして、{link}でこのアドレスへのメールをオンにしてください。",
  stopFilm: "この作品の通知を停止",
  stopQuestion: "『{title}』についてのメールを停止しますか？ほかの作品には影響しません。",
  unfollow: "『{title}』のフォローを解除",
  stoppedTitle: "この作品の通知を停止しました",
  stopped: "『{title}』のフォローを解除しました。",
  notStoppedTitle: "この作品に関わる人物をフォローしています",
  stillByPerson:
    "『{title}』自体はフォローしていませんが、その人物のフォローを解除するまで通知が届きます。",
};
