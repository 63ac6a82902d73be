import type { errors as english } from "../en/errors.js";
import type { Translation } from "../message.js";

export const errors: Translation<typeof english> = {
  title_400: "リクエストが正しくありません",
  title_401: "認証が必要です",
  title_403: "アクセスできません",
  title_404: "ページが見つかりません",
  title_405: "許可されていないメソッドです",
  title_413: "データが大きすぎます",
  title_415: "対応していないデータ形式です",
  title_422: "処理できませんでした",
  title_429: "リクエストが多すぎます",
  title_500: "サーバーエラー",
  title_503: "現在ご利用いただけません",
  title_other: "エラー",
  go_home: "トップページへ",
  any_400: "リクエストを読み取れません。",
  any_404: "存在しないか、すでに削除されています。",
  any_413: "送信されたデータが大きすぎます。",
  any_422: "処理できませんでした。入力内容をご確認ください。",
  any_429: "リクエストが多すぎます。しばらくしてからお試しください。",
  any_503: "現在サーバーで処理できません。しばらくしてからお試しください。",
  server_failed: "サーバーでエラーが発生しました。原因はログに記録されています。",
  nothing_here: "このURLには何もありません。",
  wrong_method: "このURLで使えるのは{allowed}です。{method}は使えません。",
  wrong_override: "_methodにはput、patch、deleteのいずれかを指定してください。",
  wrong_type: "application/jsonまたはapplication/x-www-form-urlencodedで送信してください。",
  not_json: "リクエストの本文が正しいJSONではありません。",
  not_object: "{resource}はJSONオブジェクトとして送信してください。",
  cut_off: "リクエストの本文が途中で切れています。",
  cross_site_form: "このフォームは別のサイトから送信されたため、処理しませんでした。",
  cross_site_password:
    "別のサイトのページからのパスワードは受け付けません。/authorizeを使ってください。",
  bad_authorization:
    "移動元のサイトからのログイン要求が正しくありません。そのサイト自身のhttp(s)のURLとPKCEチャレンジが必要です。",
  not_administrator: "この操作は管理者のみ行えます。",
  sign_up_closed: "このサーバーは新規登録を受け付けていません。",
  wrong_credentials: "ユーザー名またはパスワードが正しくありません。",
  wrong_password: "現在のパスワードが正しくありません。",
  wrong_key: "このキーは正しくないか、期限切れか、取り消されています。",
  password_changed: "パスワードが変更されました。もう一度ログインしてください。",
  dead_link: "このリンクは正しくないか、使用済みか、期限切れです。",
  dead_link_title: "このリンクはもう使えません",
  follow_again: "映画を探して、もう一度フォローする",
  ask_again: "新しいリンクをリクエストする",
  open_account: "アカウントページでメールの設定を確認する",
  login_taken: "このユーザー名はすでに使われています。",
  login_is_address:
    "メールアドレスはユーザー名に使えないため、アドレス欄に移しました。ニックネームなどをユーザー名にしてください。",
  login_is_address_no_mail:
    "メールアドレスはユーザー名に使えません。また、このサーバーはメールを送信しません。ニックネームなどをユーザー名にしてください。",
  wrong_code:
    "このコードは正しくないか、使用済みか、期限切れです。確認するか、新しいコードを請求してください。",
  code_not_needed:
    "このアカウントにはパスワードがあります。コードではなくパスワードを使ってください。",
  no_mail_for_code:
    "このサーバーは現在メールを送信していません。パスワード設定用のリンクを管理者に依頼してください。",
  only_way_in:
    "このアドレスは唯一のログイン手段です。先にパスワードを追加するか、アカウントを削除してください。",
  no_mail: "このサーバーはメールを送信しないため、メールアドレスは設定できません。",
  no_format:
    "公開形態を1つ以上選んでください。メールが不要な場合は「受け取らない」を選んでください。",
  last_administrator: "このユーザーは最後の管理者のため、削除できません。",
  key_limit:
    "名前の異なるAPIキーの数が上限の{most}個に達しています。先にアカウントページでいずれかを取り消してください。",
  site_limit:
    "許可したサイトの数が上限の{most}件に達しています。先にアカウントページでいずれかを取り消してください。",
  interest_limit: "フォロー数が上限の{most}件を超えてしまいます。",
  no_such_movie: "その作品は見つかりません。",
  no_such_person: "その人物は見つかりません。",
  no_such_user: "そのユーザーは見つかりません。",
  no_such_address: "そのアドレスは見つかりません。",
  no_such_webhook: "そのWebhookは見つかりません。",
  too_many_sign_ups:
    "この接続元からの新規登録が多すぎます（{periodMinutes}間に{most}回まで）。{wait}分後にもう一度お試しください。",
  too_many_logins:
    "ログインの失敗が多すぎます（{periodMinutes}間に{most}回まで）。{wait}分後にもう一度お試しください。",
  too_many_mails_asked:
    "この接続元からのメールの請求が多すぎます（{periodMinutes}間に{most}回まで）。{wait}分後にもう一度お試しください。",
  too_many_confirmations:
    "確認メールが多すぎます（{periodMinutes}間に{most}通まで）。{wait}分後にもう一度お試しください。",
  too_many_resets:
    "このアドレスへのメールが多すぎます（{periodMinutes}間に{most}通まで）。{wait}分後にもう一度お試しください。",
  too_many_codes:
    "コードの請求が多すぎます（{periodMinutes}間に{most}回まで）。{wait}分後にもう一度お試しください。",
  too_many_for_mailbox:
    "このメールボックスには、未確認のメールが多すぎます。{wait}分後にもう一度お試しください。",
  too_many_from_network:
    "お使いのネットワークからのリクエストが多すぎます。{wait}分後にもう一度お試しください。",
  too_many_on_server:
    "このサーバーでは確認待ちのメールが多すぎます。{wait}分後にもう一度お試しください。",
  too_many_films_waiting:
    "このアドレスで確認待ちの映画が多すぎます。先に最新のメールで「確認する」を押してください。",
  password_first:
    "コードは正しいです。今回だけパスワードでログインすると、次回からコードを使えます。パスワードがない場合は「パスワードをお忘れですか？」を選んでください。",
  too_many_wrong_codes:
    "コードの入力ミスが多すぎます（1日{most}回まで）。{wait}時間後にもう一度お試しください。パスワードと「パスワードをお忘れですか？」は引き続き使えます。",
  too_many_tests:
    "テスト送信が多すぎます（{periodMinutes}間に{most}回まで）。{wait}分後にもう一度お試しください。",
  field_login: "ユーザー名",
  field_code: "コード",
  field_password: "パスワード",
  field_current_password: "現在のパスワード",
  field_email: "メールアドレス",
  field_webhook_url: "WebhookのURL",
  field_webhook_kind: "Webhookの種類",
  field_name: "名前",
  field_frequency: "配信頻度",
  field_language: "言語",
  field_time_zone: "タイムゾーン",
  field_query: "検索キーワード",
  fault_blank: "{field}を入力してください。",
  fault_not_text: "{field}は文字列で指定してください。",
  fault_too_long: "{field}は{most}文字以内で入力してください。",
  fault_too_short: "{field}は{least}文字以上で入力してください。",
  fault_not_number_from: "{field}は{least}以上の整数で指定してください。",
  fault_not_number_between: "{field}は{least}以上{most}以下の整数で指定してください。",
  fault_not_id_list: "{field}は{most}件以内のIDのリストで指定してください。",
  fault_not_boolean: "{field}はtrueかfalseで指定してください。",
  fault_not_day: "{field}はYYYY-MM-DD形式の日付で指定してください。",
  fault_not_region: "{field}はUSやGBなど、2文字の国コードで指定してください。",
  fault_not_language: "{field}はdeやpt-BRなどの言語タグで指定してください。",
  fault_not_time_zone: "{field}はEurope/Berlinなどのタイムゾーン名で指定してください。",
  fault_not_web_address: "{field}はhttp(s)のURLで指定してください。",
  fault_not_email: "メールアドレスが正しくありません。入力ミスがないか確認してください。",
  fault_not_login: "{field}に使えるのは、文字、数字と . _ @ + - のみです。",
  fault_has_credentials: "{field}にユーザー名やパスワードを含めることはできません。",
  fault_not_webhook_kind: "{field}にはdiscord、slack、ntfy、jsonのいずれかを指定してください。",
  fault_not_https: "{field}にはhttpsを使ってください。",
  fault_other_host: "{field}に使えるホストは{hosts}のみです。",
  fault_not_offered: "{field}はこのサーバーでは設定できません。",
  fault_other: "{field}が正しくありません。",
};
