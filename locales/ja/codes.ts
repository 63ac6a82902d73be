import type { codes as english } from "../en/codes.js";
import type { Translation } from "../message.js";

export const codes: Translation<typeof english> = {
  send: "コードをメールで受け取る",
  orPassword: "またはパスワードを使う",
  onItsWay:
    "{address}を確認済みのアカウントがあれば、コードが届きます。{validMinutes}以内にここに入力してください。",
  code: "コード",
  continue: "続ける",
  startOver: "コードが届かない場合は、アドレスを確認して再送信",
  chooseTitle: "アカウントの選択",
  choose: "このアドレスは複数のアカウントで使われています。通知は最初のアカウントに届きます。",
  sent: "{address}にコードを送信しました。{validMinutes}以内に、1回の変更にのみ使えます。",
  needed: "この操作には新しいコードが必要です。",
  addPasswordTitle: "パスワードの追加",
  addPasswordOffer: "コードでログインできるため、パスワードは必須ではありません。",
  passwordAdded:
    "パスワードを設定しました。使うときは、ユーザー名の欄にメールアドレスを入力してください。以前の秘密のリンクは使えなくなりました。",
  newAddressWaits:
    "{address}にお送りしたリンクを開いてください。それまでは現在のアドレスが使われます。",
  yourUsername: "このアカウントには現在アドレスが登録されていません。ユーザー名は{login}です。",
  mailSubject: "{server}の確認コード",
  mailHeading: "確認コード",
  mailWhyLogin:
    "ログインするには、コードを請求したブラウザで、{site}にこのコードを入力してください。{validMinutes}間、1回のみ有効です。誰にも教えないでください。",
  mailWhyChange:
    "このコードで、{site}でのアドレスの変更、パスワードの追加、アカウントの削除ができます。{validMinutes}間、1回のみ有効です。誰にも教えないでください。",
  mailOtherwiseLogin:
    "お心当たりがない場合は、何もする必要はありません。コードがなければ誰もログインできません。",
  mailOtherwiseChange:
    "お心当たりがない場合は、第三者があなたのアカウントにログインしています。ログインページの「パスワードをお忘れですか？」から手続きして、ログアウトさせてください。",
};
