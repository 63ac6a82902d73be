import type { Generated } from "kysely";
import type { DateFields } from "../../../protocol/releases/release-fields.js";
import type { Day, WebhookKind } from "../../../protocol/types.js";
import type { Row } from "./row.js";

/** A release as it was at some time. Its row may have changed since, or be gone. */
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

/** What waits to be sent. Its `updated_at` is the time of the last attempt. */
interface Retried {
  attempts: Generated<number>;
  due_at: string;
  /** For how long its recipient has put it off. */
  deferred_seconds: Generated<number>;
}

interface ForAddress {
  mailbox_id: number;
  address_hash: string;
}

export interface NewsTables {
  /** The news feeds' record: a release as it was when it was announced, moved or withdrawn. */
  news: Row &
    ReleaseCopy & {
      kind: "announced" | "moved" | "withdrawn";
      was_on: Day | null;
      /** It is news only outside this country. */
      except_region: string | null;
      /** It is news only to the followers of this person, who has joined the film. */
      person_id: number | null;
    };
  /** A date as a channel's reader last knew it. Their next message is the difference from the truth. */
  known_dates: Row & ReleaseCopy & { channel_id: number; is_out: 0 | 1 };
  /** A channel was told that a movie is on a service. That covers each arrival there up to `created_at`. */
  told_arrivals: Row & { channel_id: number; movie_id: number; service_id: number };
  /** Where a user's news is sent. */
  channels: Row & {
    user_id: number;
    kind: "email" | "webhook";
    address: string;
    /** Unsubscribes, and signs the links that stop one film. */
    token: string;
    /** Only later news is sent. Null while an address is not confirmed. */
    started_at: string | null;
    frequency: "daily" | "weekly" | "never";
    /** Separated by commas, or "" for all. */
    formats: string;
    last_sent_on: Day | null;
    /** Why it has ended, if it has, in English. */
    failure: string | null;
    /** The same, to be worded for its reader. They mean nothing without `failure`. */
    failure_code: FailureCode | null;
    failure_detail: string | null;
    /** Null goes by the host. */
    webhook_kind: WebhookKind | null;
    /** The API key that set a webhook. Revoking the key ends it. */
    key_id: number | null;
  };
  /** A mail that waits for an address which is no channel. */
  letters: Row &
    Retried & {
      kind: "reminder" | "code" | "new_address" | "address_removed";
      address: string;
      /** Of the account that it is about, which may be gone by now, or "". */
      login: string;
      code_id: number | null;
    };
  /** Where reminders were asked to go, known by a hash alone. */
  mailboxes: Row & { hash: string; is_blocked: Generated<0 | 1> };
  /** A film that waits for Confirm: ours, or one that only TMDB has. It expires by `updated_at`. */
  reminders: Row &
    ForAddress & {
      movie_id: number | null;
      tmdb_id: number | null;
      tmdb_title: string | null;
      region: string | null;
      language: string | null;
      time_zone: string | null;
    };
  /** One for each reminder's mail. Its `updated_at` is the time of sending. */
  reminder_links: Row &
    ForAddress & {
      letter_id: number;
      /** These two are set only while the link can confirm. */
      address: string | null;
      hash: string | null;
      block_hash: string | null;
      is_used: Generated<0 | 1>;
    };
  outbox: Row &
    Retried & {
      channel_id: number;
      kind: "news" | "confirmation" | "reset";
      /** Why the last attempt failed. */
      failure: string | null;
    };
}
