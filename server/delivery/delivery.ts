import type { Mailer } from "./smtp.js";
import type { WebhookHosts } from "./webhook-hosts.js";

/** What request handlers need to know about outgoing messages. */
export interface Delivery {
  hasMail: boolean;
  /** For the administrator's test mail, which skips the outbox. */
  mailer?: Mailer | undefined;
  webhookHosts: WebhookHosts;
  /** Sends queued messages now, instead of at the next poll. */
  wake(): unknown;
}

declare module "hono" {
  interface ContextVariableMap {
    delivery: Delivery;
  }
}
