import type { FailureCode } from "../database/tables/delivery.js";
import type { Translator } from "../language/translator.js";

/** Why a recipient did not accept a message. */
export interface Failure {
  code: FailureCode;
  /** The webhook's HTTP status, or the mail server's reply. */
  detail?: string | null;
}

export function describeFailure(t: Translator, { code, detail }: Failure): string {
  const answer = detail ?? "";
  switch (code) {
    case "mail_answered":
      return t("news.mailServerAnswered", { answer });
    case "bounced":
      return t("news.bounced");
    case "webhook_answered":
      return t("news.webhookAnswered", { status: answer });
    case "webhook_redirected":
      return t("news.webhookRedirected", { status: answer });
    case "webhook_silent":
      return t("news.webhookSilent");
    case "webhook_not_allowed":
      return t("news.webhookNotAllowed");
  }
}
