import type { codes as english } from "../en/codes.js";
import type { Translation } from "../message.js";

export const codes: Translation<typeof english> = {
  send: "أرسل رمزًا إلى بريدي",
  orPassword: "أو استخدم كلمة مرور",
  onItsWay:
    "إذا كان العنوان {address} مؤكَّدًا في أحد الحسابات، فسيصلك رمز. اكتبه هنا خلال {validMinutes}.",
  code: "الرمز",
  continue: "التالي",
  startOver: "لم يصلك الرمز؟ تحقق من العنوان واطلبه مجددًا",
  chooseTitle: "اختر حسابًا",
  choose: "هذا العنوان مرتبط بعدة حسابات. تُرسَل التذكيرات إلى أولها.",
  sent: "الرمز في طريقه إلى {address}، وهو صالح لتغيير واحد خلال {validMinutes}.",
  needed: "يتطلب هذا رمزًا جديدًا.",
  addPasswordTitle: "إضافة كلمة مرور",
  addPasswordOffer: "تسجّل الدخول برمز، ولا تحتاج إلى كلمة مرور.",
  passwordAdded:
    "تم تعيين كلمة مرورك. لاستخدامها، اكتب بريدك في خانة اسم المستخدم. لم تعد روابطك السرية القديمة تعمل.",
  newAddressWaits:
    "افتح الرابط الذي أرسلناه إلى {address}. سيبقى عنوانك الحالي مستخدمًا حتى ذلك الحين.",
  yourUsername: "لم يعد لهذا الحساب عنوان بريد. اسم المستخدم الخاص به هو {login}.",
  mailSubject: "رمزك لموقع {server}",
  mailHeading: "رمزك",
  mailWhyLogin:
    "لتسجيل الدخول، اكتب هذا الرمز على {site} في المتصفح الذي طلبته منه. يعمل الرمز مرة واحدة خلال {validMinutes}. لا تعطه لأحد.",
  mailWhyChange:
    "يتيح لك هذا الرمز تغيير عنوانك أو إضافة كلمة مرور أو حذف حسابك على {site}. يعمل الرمز مرة واحدة خلال {validMinutes}. لا تعطه لأحد.",
  mailOtherwiseLogin: "إذا لم تطلبه فلا تفعل شيئًا. لا يستطيع أحد الدخول من دون الرمز.",
  mailOtherwiseChange:
    "إذا لم تطلبه، فهناك شخص آخر سجّل الدخول إلى حسابك. اختر «نسيت كلمة المرور؟» في صفحة تسجيل الدخول لإخراجه.",
};
