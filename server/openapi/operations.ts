import type { RECORDS } from "./records.js";

type RecordName = keyof typeof RECORDS;

/** The schema of a response body: one record, a list of records, or null for no body. */
export type ResponseBody = RecordName | [RecordName] | null;

/** What can't be derived from a route's guards and validators: its id and its bodies by status. */
type Operation = [id: string, bodies: Record<number, ResponseBody>];

type Operations = Record<string, Operation>;

const records = (path: string, name: string, plural: string, record: RecordName): Operations => ({
  [`GET ${path}.json`]: [`list${plural}`, { 200: [record] }],
  [`POST ${path}.json`]: [`create${name}`, { 201: record }],
  [`GET ${path}/:id.json`]: [`find${name}`, { 200: record }],
  [`PUT ${path}/:id.json`]: [`update${name}`, { 200: record }],
  [`DELETE ${path}/:id.json`]: [`delete${name}`, { 204: null }],
});

const interests = (path: string, record: RecordName): Operations => ({
  [`GET ${path}.json`]: [`list${record}s`, { 200: [record] }],
  [`POST ${path}.json`]: [`add${record}`, { 200: [record], 201: [record], 422: [record] }],
  [`GET ${path}/:id.json`]: [`find${record}`, { 200: record }],
  [`DELETE ${path}/:id.json`]: [`remove${record}`, { 200: [record] }],
});

export const OPERATIONS: Operations = {
  ...records("/movies", "Movie", "Movies", "Movie"),
  ...records("/people", "Person", "People", "Person"),
  ...records("/releases", "Release", "Releases", "Release"),
  ...records("/movies/:movie_id/releases", "ReleaseOfMovie", "ReleasesOfMovie", "Release"),
  ...records("/movies/:movie_id/roles", "RoleInMovie", "RolesInMovie", "Role"),
  ...interests("/user/interests", "Interest"),
  ...interests("/user/person_interests", "PersonInterest"),
  "GET /movies/matches.json": ["matchMovies", { 200: ["MovieMatch"] }],
  "GET /movies/match.json": ["matchMovie", { 200: "MovieSuggestion" }],
  "POST /movies/:id/image.json": ["uploadPoster", { 200: "Movie" }],
  "POST /people/:id/image.json": ["uploadPortrait", { 200: "Person" }],
  "GET /people/:id/roles.json": ["listRolesOfPerson", { 200: ["Credit"] }],
  "GET /roles.json": ["listRoles", { 200: ["Role"] }],
  "GET /providers.json": ["listProviders", { 200: ["Provider"] }],
  "GET /movies/:id/providers.json": ["findProvidersOfMovie", { 200: "MovieProviders" }],
  "GET /regions.json": ["listRegions", { 200: ["Region"] }],
  "GET /user/movie_suggestions.json": ["suggestMovies", { 200: ["MovieSuggestion"] }],
  "GET /user/person_suggestions.json": ["suggestPeople", { 200: ["PersonSuggestion"] }],
  "POST /user/interests/import.json": ["importWatchlist", { 200: "ImportReport" }],
  "GET /user/interests/import.json": ["findImportReport", { 200: "ImportReport" }],
  "GET /user/notifications.json": ["listOwnNotifications", { 200: ["Notification"] }],
  "GET /user/:id/notifications.json": ["listNotifications", { 200: ["Notification"] }],
  "GET /users/:id/notifications.json": ["listNotificationsOfUser", { 200: ["Notification"] }],
  "GET /releases.look.json": ["findElementList", { 200: "ElementList" }],
  "GET /user/:id/notifications.look.json": ["findUsersElementList", { 200: "ElementList" }],
  "GET /users/:id/notifications.look.json": ["findElementListOfUser", { 200: "ElementList" }],
  "GET /user/news.json": ["listOwnNews", { 200: ["NewsItem"] }],
  "GET /user/:id/news.json": ["listNews", { 200: ["NewsItem"] }],
  "GET /users/:id/news.json": ["listNewsOfUser", { 200: ["NewsItem"] }],
  "POST /reminders.json": ["askForReminder", { 202: "Accepted" }],
  "POST /session.json": ["logIn", { 201: "Session" }],
  "DELETE /session.json": ["logOut", { 204: null }],
  "POST /authorize/token.json": ["redeemCode", { 200: "Session" }],
  "GET /user.json": ["findOwnAccount", { 200: "CurrentUser" }],
  "PUT /user.json": ["updateOwnAccount", { 200: "CurrentUser" }],
  "DELETE /user.json": ["deleteOwnAccount", { 204: null }],
  "POST /user/code.json": ["mailCode", { 204: null }],
  "POST /user/feed_key.json": ["replaceFeedKeys", { 200: "CurrentUser" }],
  "POST /users.json": ["signUp", { 201: "User" }],
  "GET /users.json": ["listUsers", { 200: ["User"] }],
  "GET /users/:id.json": ["findUser", { 200: "User" }],
  "DELETE /users/:id.json": ["deleteUser", { 204: null }],
  "POST /users/:id/promote.json": ["promoteUser", { 200: "User" }],
  "POST /bounces.json": ["reportBounce", { 204: null }],
  "GET /messages.json": ["findWidgetMessages", { 200: "WidgetMessages" }],
  "GET /oembed.json": ["findEmbed", { 200: "Embed" }],
  "GET /health.json": ["checkHealth", { 200: "Health" }],
  "GET /openapi.json": ["describeInterface", { 200: "Description" }],
};
