import type { Generated } from "kysely";
import type { Day, WebhookKind } from "../../../protocol/types.js";
import type { Row } from "./row.js";

export type FailureCode =
  | "mail_answered"
  | "bounced"
  | "webhook_answered"
  | "webhook_redirected"
  | "webhook_silent"
  | "webhook_not_allowed";

interface ForAddress {
  mailbox_id: number;
  address_hash: string;
}

export interface DeliveryTables {
  /** A destination for a user's news: an email address or a webhook. */
  channels: Row & {
    user_id: number;
    kind: "email" | "webhook";
    address: string;
    /** Secret for unsubscribing. It also signs the links that unfollow a single film. */
    token: string;
    /** Only news after this time is sent. Null until the email address is confirmed. */
    started_at: string | null;
    /** 1 once one person has shown that they hold both the account and the mailbox. */
    is_proved: Generated<0 | 1>;
    /** The email address that takes over when it is confirmed. */
    pending_address: string | null;
    /** The session or API key that asked for `pending_address`. */
    pending_key_id: number | null;
    frequency: "daily" | "weekly" | "never";
    /** Comma-separated release formats to report, or "" for all. */
    formats: string;
    last_sent_on: Day | null;
    /** Why the channel was disabled, in English. Null if it has not failed. */
    failure: string | null;
    /** `failure` as a code and a detail, for translation. Both are meaningless without it. */
    failure_code: FailureCode | null;
    failure_detail: string | null;
    /** Payload format. If null, it is inferred from the URL's host. */
    webhook_kind: WebhookKind | null;
    /** The API key that set up the webhook. Revoking the key also removes the webhook. */
    key_id: number | null;
  };
  /** A queued mail or webhook call. `updated_at` is the time of the last attempt. */
  outbox: Row & {
    kind:
      | "news"
      | "confirmation"
      | "reset"
      | "reminder"
      | "code"
      | "new_address"
      | "address_removed";
    transport: "email" | "webhook";
    /** One of `PRIORITY`. */
    priority: number;
    /** How many mails the same network had asked for lately. Within a priority, lower goes first. */
    rank: Generated<number>;
    /** The message is deleted with this channel, and goes to it unless `address` is set. */
    channel_id: number | null;
    address: string | null;
    /** Login of the account that the mail is about. The account may have been deleted since. */
    login: string | null;
    code_id: number | null;
    /** A random value from which every attempt at a mail can derive the same tokens. */
    secret: string | null;
    attempts: Generated<number>;
    /** Whether `attempts` is over 0. The index keeps retries in queues of their own by this. */
    has_failed: Generated<0 | 1>;
    /** Total time for which the recipient has deferred delivery. */
    deferred_seconds: Generated<number>;
    /** Why the last attempt failed. */
    failure: string | null;
    due_at: string;
    /** When the message is dropped if it has not been sent. */
    expires_at: string | null;
  };
  /** A mailbox for which reminders were requested, or that is blocked, identified only by its hash. */
  mailboxes: Row & {
    hash: string;
    is_blocked: Generated<0 | 1>;
    /** When this blocked mailbox was last sent a link to confirm its address. */
    confirmation_sent_at: string | null;
  };
  /**
   * A reminder that awaits confirmation, for a film in our catalogue or one that only TMDB has. Its
   * expiry is based on `updated_at`.
   */
  reminders: Row &
    ForAddress & {
      movie_id: number | null;
      tmdb_id: number | null;
      tmdb_title: string | null;
      region: string | null;
      language: string | null;
      time_zone: string | null;
      /** The same for the reminders that one network has asked for at one address. */
      requester: string | null;
      /** 1 if the film was already out in the reader's country when they asked. */
      is_out: Generated<0 | 1>;
    };
  /** The links in one reminder mail. `updated_at` is when the mail was sent. */
  reminder_links: Row &
    ForAddress & {
      /** The mail's id in the outbox, which it may have left long ago. */
      message_id: number;
      /** Set only while the link can still confirm. A used link keeps its `hash`, to be recognized. */
      address: string | null;
      hash: string | null;
      block_hash: string | null;
      is_used: Generated<0 | 1>;
      is_tagged: Generated<0 | 1>;
      /** Where the request came from. Both are erased when the limits no longer count the mail. */
      ip_hash: string | null;
      network_hash: string | null;
    };
}
