import type { layout as english } from "../en/layout.js";
import type { Translation } from "../message.js";

export const layout: Translation<typeof english> = {
  ownLanguage: "العربية",
  language: "اللغة",
  movies: "الأفلام",
  people: "الأشخاص",
  embed: "تضمين",
  admin: "الإدارة",
  myMovies: "أفلامي",
  account: "الحساب",
  logIn: "تسجيل الدخول",
  privacy: "الخصوصية",
  contact: "للتواصل: {contact}",
  emailEnded: "لم تعد أخبار أفلامك تصل إلى بريدك الإلكتروني.",
  webhookEnded: "لم تعد أخبار أفلامك تصل إلى الويب هوك الخاص بك.",
  mendAlerts: "اعرف السبب وأعد التفعيل",
  demoOnTmdb: "هذه نسخة تجريبية تعتمد على دليل TMDB.",
  demoSample: "هذا نموذج تجريبي: أفلام حقيقية بمواعيد وخدمات وهمية.",
  demoLogin:
    "للدخول التجريبي، استخدم الاسم «{user}» أو «{administrator}» مع كلمة المرور «{password}».",
};
