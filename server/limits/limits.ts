// The limits on sizes, counts and durations that a request can run into, and the rate limits.
// The rules for single fields, such as a title's length, are in protocol/validation/.
// docs/limits.md lists both tables, and a test keeps them equal.
import { MAX_LIST_FILMS } from "../../protocol/validation/list-limit.js";
import type { ReasonCode } from "../errors/reason.js";

export const LIMITS = {
  bodyBytes: 262_144,
  uploadBytes: 10_485_760,
  uploadsPerUser: 8,
  usersUploading: 16,
  largeUploadsAtOnce: 4,
  readersAtOnce: 2,
  readerSeconds: 20,
  readerHeapBytes: 134_217_728,
  importSeconds: 600,
  importHeapBytes: 268_435_456,
  watchlistRows: 20_000,
  watchlistCharacters: 4_000_000,
  importFileBytes: 268_435_456,
  importRows: 2_000_000,
  unpackedBytes: 33_554_432,
  spreadsheetCells: 1_000_000,
  imageBytes: 5_242_880,
  logoBytes: 524_288,
  interestsPerUser: 20_000,
  queryCharacters: 500,
  pageSize: 100,
  matchEntries: 100,
  listFilms: MAX_LIST_FILMS,
  remindersPerRequester: 100,
  remindersWaiting: 300,
  earnedReminders: 200,
  reminderDays: 7,
  codeMinutes: 10,
  triesPerCode: 3,
  keysOfOneName: 100,
  sitesPerUser: 100,
  writeWaitSeconds: 30,
  calendarsAtOnce: 8,
  cacheBytes: 33_554_432,
  guestFilmBytes: 16_777_216,
} as const;

export interface RateLimit {
  /** Uses allowed in one window. */
  max: number;
  /** Length of the window. */
  minutes: number;
  /** Describes what is counted. Used on /admin and in the error message if there is no `reason`. */
  what: string;
  /** The translated error message, for a limit that a page can run into. */
  reason?: Extract<ReasonCode, `too_many_${string}`>;
}

export const RATE_LIMITS = {
  signUps: {
    max: 100,
    minutes: 60,
    what: "sign-ups from this address",
    reason: "too_many_sign_ups",
  },
  failedLoginsPerAccount: {
    max: 10,
    minutes: 15,
    what: "failed logins",
    reason: "too_many_logins",
  },
  failedLoginsPerIp: { max: 50, minutes: 15, what: "failed logins", reason: "too_many_logins" },
  mailsPerIp: {
    max: 20,
    minutes: 60,
    what: "mails asked for from this address",
    reason: "too_many_mails_asked",
  },
  confirmations: {
    max: 3,
    minutes: 60,
    what: "confirmation mails",
    reason: "too_many_confirmations",
  },
  confirmationsPerMailbox: {
    max: 6,
    minutes: 60,
    what: "confirmation mails",
    reason: "too_many_confirmations",
  },
  resets: { max: 3, minutes: 30, what: "mails to this address", reason: "too_many_resets" },
  resetsPerAddress: { max: 6, minutes: 30, what: "mails to this address" },
  codes: { max: 5, minutes: 60, what: "codes", reason: "too_many_codes" },
  wrongCodes: { max: 10, minutes: 1440, what: "wrong codes" },
  reminderMailsHourly: {
    max: 3,
    minutes: 60,
    what: "mails to one mailbox",
    reason: "too_many_for_mailbox",
  },
  reminderMailsDaily: {
    max: 6,
    minutes: 1440,
    what: "mails to one mailbox",
    reason: "too_many_for_mailbox",
  },
  remindersPerIp: {
    max: 50,
    minutes: 60,
    what: "unanswered reminders from one IP address",
    reason: "too_many_from_network",
  },
  remindersPerNetwork: {
    max: 150,
    minutes: 60,
    what: "unanswered reminders from one IPv6 /48",
    reason: "too_many_from_network",
  },
  remindersPerServer: {
    max: 1000,
    minutes: 60,
    what: "unanswered reminders on this server",
    reason: "too_many_on_server",
  },
  reminderLookups: {
    max: 100,
    minutes: 5,
    what: "lookups at TMDB",
    reason: "too_many_from_network",
  },
  webhookTests: { max: 10, minutes: 60, what: "tests", reason: "too_many_tests" },
  lookupsPerUser: { max: 300, minutes: 5, what: "lookups at TMDB" },
  guestLookupsPerIp: { max: 60, minutes: 5, what: "lookups at TMDB" },
  guestLookups: { max: 300, minutes: 5, what: "lookups at TMDB" },
} as const satisfies Record<string, RateLimit>;

export type RateLimitName = keyof typeof RATE_LIMITS;

export const megabytes = (bytes: number): string =>
  bytes < 1_048_576 ? `${bytes / 1024} KB` : `${bytes / 1_048_576} MB`;
