import type { codes as english } from "../en/codes.js";
import type { Translation } from "../message.js";

export const codes: Translation<typeof english> = {
  send: "发送邮箱验证码",
  orPassword: "或使用密码",
  onItsWay: "如果有账号确认过 {address}，你很快会收到验证码。请在 {validMinutes}内在此输入。",
  code: "验证码",
  continue: "继续",
  startOver: "没收到验证码？检查邮箱地址后重新获取",
  chooseTitle: "选择账号",
  choose: "有多个账号使用此邮箱。提醒会发给第一个账号。",
  sent: "验证码正发往 {address}，{validMinutes}内有效，仅可用于一次更改。",
  needed: "此操作需要新的验证码。",
  addPasswordTitle: "添加密码",
  addPasswordOffer: "你使用验证码登录，无需密码。",
  passwordAdded: "密码已设置。用密码登录时，请在用户名处填写邮箱。旧的私密链接已失效。",
  newAddressWaits: "请打开我们发送到 {address} 的链接。在此之前，仍会使用你当前的邮箱。",
  yourUsername: "此账号现在没有邮箱，其用户名为 {login}。",
  mailSubject: "你的 {server} 验证码",
  mailHeading: "你的验证码",
  mailWhyLogin:
    "请在获取验证码时所用的浏览器中，在 {site} 输入此验证码以登录。验证码在 {validMinutes}内有效，仅可使用一次。请勿告诉任何人。",
  mailWhyChange:
    "此验证码可用于在 {site} 更换邮箱、添加密码或删除账号。验证码在 {validMinutes}内有效，仅可使用一次。请勿告诉任何人。",
  mailOtherwiseLogin: "如非本人操作，请忽略此邮件。没有验证码，任何人都无法登录。",
  mailOtherwiseChange:
    "如非本人操作，说明有他人登录了你的账号。请在登录页面选择“忘记密码？”，使对方退出登录。",
};
