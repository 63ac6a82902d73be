export type { ErrorCode } from "../protocol/api/errors.js";
export type {
  AmbiguousEntry,
  Credentials,
  Credit,
  CurrentUser,
  CurrentUserFields,
  Day,
  FilmState,
  FollowedFilm,
  GuessedEntry,
  ImportReport,
  Interest,
  Movie,
  MovieFields,
  MovieMatch,
  MovieProviders,
  MovieSuggestion,
  NewsItem,
  Notification,
  Overview,
  Person,
  PersonFields,
  PersonInterest,
  PersonSuggestion,
  Provider,
  Release,
  ReleaseFields,
  ReminderFields,
  Role,
  RoleFields,
  ServerFacts,
  Session,
  User,
  WatchlistEntry,
  WebhookKind,
} from "../protocol/types.js";
export { createClient } from "./client.js";
export type {
  MatchQuery,
  MovieListClient,
  MovieTarget,
  PersonTarget,
  ProviderQuery,
  RawResponse,
  ReleaseQuery,
  SearchQuery,
  UserQuery,
} from "./client-types.js";
export { type ErrorKind, type FieldError, MovieListError } from "./error.js";
export type { Id } from "./ids.js";
export type { OverviewQuery } from "./interests.js";
export {
  type Client,
  createLeanClient,
  createLeanVisitor,
  type FullClient,
  type LeanClient,
  type LeanVisitor,
} from "./legacy.js";
export type { FileContent, RawRequest } from "./request.js";
export type { Page, Paging } from "./resource.js";
export {
  createInterestStore,
  type InterestSnapshot,
  type InterestStore,
} from "./store/interest-store.js";
export type { CallOptions, ClientOptions } from "./transport.js";
export type { LoginOptions, Visitor, VisitorEvent } from "./visitor/types.js";
export { createVisitor } from "./visitor/visitor.js";
