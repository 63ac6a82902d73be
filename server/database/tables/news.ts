import type { Generated } from "kysely";
import type { DateFields } from "../../../protocol/releases/release-fields.js";
import type { Day, WebhookKind } from "../../../protocol/types.js";
import type { Row } from "./row.js";

/** A snapshot of a release. The release itself may have been changed or deleted since. */
export interface ReleaseCopy extends DateFields {
  movie_id: number;
  release_id: number;
  release_created_at: string;
}

export type FailureCode =
  | "mail_answered"
  | "webhook_answered"
  | "webhook_redirected"
  | "webhook_silent"
  | "webhook_not_allowed";

/** Retry state of a queued message. The row's `updated_at` is the time of the last attempt. */
interface RetryState {
  attempts: Generated<number>;
  due_at: string;
  /** Total time for which the recipient has deferred delivery. */
  deferred_seconds: Generated<number>;
}

interface ForAddress {
  mailbox_id: number;
  address_hash: string;
}

export interface NewsTables {
  /**
   * The log behind the news feeds: a snapshot of a release when it was announced, moved or
   * withdrawn.
   */
  news: Row &
    ReleaseCopy & {
      kind: "announced" | "moved" | "withdrawn";
      was_on: Day | null;
      /** If set, the item is news only outside this country. */
      except_region: string | null;
      /** If set, the item is news only to followers of this person, who has joined the film. */
      person_id: number | null;
    };
  /**
   * A release date as a channel's reader last knew it. Their next message reports how the current
   * dates differ.
   */
  known_dates: Row & ReleaseCopy & { channel_id: number; is_out: 0 | 1 };
  /**
   * Records that a channel was told that a movie is on a service. The row covers every arrival on
   * that service up to `created_at`.
   */
  told_arrivals: Row & { channel_id: number; movie_id: number; service_id: number };
  /** A destination for a user's news: an email address or a webhook. */
  channels: Row & {
    user_id: number;
    kind: "email" | "webhook";
    address: string;
    /** Secret for unsubscribing. It also signs the links that unfollow a single film. */
    token: string;
    /** Only news after this time is sent. Null until the email address is confirmed. */
    started_at: string | null;
    frequency: "daily" | "weekly" | "never";
    /** Comma-separated release formats to report, or "" for all. */
    formats: string;
    last_sent_on: Day | null;
    /** Why the channel was disabled, in English. Null if it has not failed. */
    failure: string | null;
    /**
     * `failure` as a code and a detail, for translation. Both are meaningless when `failure` is
     * null.
     */
    failure_code: FailureCode | null;
    failure_detail: string | null;
    /** Payload format. If null, it is inferred from the URL's host. */
    webhook_kind: WebhookKind | null;
    /** The API key that set up the webhook. Revoking the key also removes the webhook. */
    key_id: number | null;
  };
  /** A queued email to an address that is not a channel. */
  letters: Row &
    RetryState & {
      kind: "reminder" | "code" | "new_address" | "address_removed";
      address: string;
      /**
       * Login of the account that the email is about, or "". The account may have been deleted
       * since.
       */
      login: string;
      code_id: number | null;
    };
  /** An email address for which reminders were requested, identified only by its hash. */
  mailboxes: Row & { hash: string; is_blocked: Generated<0 | 1> };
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
    };
  /** The links in one reminder confirmation email. `updated_at` is when the email was sent. */
  reminder_links: Row &
    ForAddress & {
      letter_id: number;
      /** `address` and `hash` are set only while the link can still confirm. */
      address: string | null;
      hash: string | null;
      block_hash: string | null;
      is_used: Generated<0 | 1>;
    };
  outbox: Row &
    RetryState & {
      channel_id: number;
      kind: "news" | "confirmation" | "reset";
      /** Why the last attempt failed. */
      failure: string | null;
    };
}
