import { Hono } from "hono";
import { requireUser } from "../accounts/guards.js";
import { languageQuery } from "../catalogue/release-query.js";
import { body, query, upload } from "../http/validators.js";
import { LIMITS } from "../limits/limits.js";
import { withFileProblem } from "./file-problem.js";
import { rememberFollow, rememberListFollow } from "./follow-after-login.js";
import { loadFollowContext } from "./follow-forms.js";
import {
  add,
  exportList,
  importFile,
  list,
  orUnchangedList,
  remove,
  show,
  showReport,
} from "./handlers.js";
import { MOVIES, PEOPLE } from "./interests.js";
import { listMatches, matchesQuery, matchQuery, showMatch } from "./match.js";
import {
  followFromPage,
  followFromSearch,
  followList,
  showManager,
  unfollowFromPage,
} from "./pages.js";
import {
  listProviders,
  providersQuery,
  refreshOwnList,
  showProvidersOfMovie,
} from "./providers.js";
import {
  movieSuggestionQuery,
  suggestionQuery,
  suggestMovies,
  suggestPeople,
} from "./suggestions.js";
import { movieTarget, personTarget } from "./targets.js";

const language = query(languageQuery);
const movie = body("interest", movieTarget);
const person = body("person_interest", personTarget);

export const interestRoutes = new Hono()
  .get("/movies/match.json", query(matchQuery), showMatch)
  .get("/movies/matches.json", query(matchesQuery), listMatches)
  .get("/user/interests.{json,xml}", requireUser, language, list(MOVIES))
  .get("/user/interests/:id.{json,xml}", requireUser, language, show(MOVIES))
  .post("/user/interests.json", requireUser, language, orUnchangedList(MOVIES), movie, add(MOVIES))
  .delete("/user/interests/:id.json", requireUser, language, remove(MOVIES))
  .get("/user/interests.csv", requireUser, exportList)
  .get("/user/interests/import.json", requireUser, language, showReport)
  .get("/user/movie_suggestions.json", requireUser, query(movieSuggestionQuery), suggestMovies)

  .get("/user/person_interests.{json,xml}", requireUser, list(PEOPLE))
  .get("/user/person_interests/:id.{json,xml}", requireUser, show(PEOPLE))
  .post("/user/person_interests.json", requireUser, orUnchangedList(PEOPLE), person, add(PEOPLE))
  .delete("/user/person_interests/:id.json", requireUser, remove(PEOPLE))
  .get("/user/person_suggestions.json", requireUser, query(suggestionQuery), suggestPeople)

  .get("/user/interests", requireUser, showManager)
  .get("/movies/:id", loadFollowContext)
  .get("/people/:id", loadFollowContext)
  .get("/releases", loadFollowContext)
  .post("/releases/follow", rememberListFollow, requireUser, followList)
  .post("/movies/follow", requireUser, movie, followFromSearch(MOVIES))
  .post("/people/follow", requireUser, person, followFromSearch(PEOPLE))
  .post("/movies/:id/follow", rememberFollow(MOVIES), requireUser, followFromPage(MOVIES))
  .delete("/movies/:id/follow", requireUser, unfollowFromPage(MOVIES))
  .post("/people/:id/follow", rememberFollow(PEOPLE), requireUser, followFromPage(PEOPLE))
  .delete("/people/:id/follow", requireUser, unfollowFromPage(PEOPLE));

export const interestUploads = new Hono().post(
  "/user/interests/import.json",
  requireUser,
  language,
  withFileProblem,
  upload(LIMITS.uploadBytes),
  importFile,
);

export const providerRoutes = new Hono()
  .get("/providers.json", query(providersQuery), listProviders)
  .get("/movies/:id/providers.json", query(providersQuery), showProvidersOfMovie)
  .get("/account", refreshOwnList);
