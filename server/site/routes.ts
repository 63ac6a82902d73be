import { Hono } from "hono";
import { loadViewer } from "../accounts/guards.js";
import { searchQuery } from "../http/paging.js";
import { query } from "../http/validators.js";
import { forFilmList } from "../interests/listed-films.js";
import { showCredits } from "./credits-page.js";
import { showFilmList } from "./film-list-page.js";
import { homeQuery, showHome } from "./home-page.js";
import { showMovies, showPeople } from "./list-pages.js";
import { profileQuery, showMovie, showPerson } from "./profile-pages.js";
import { releasePageQuery, showReleases } from "./release-pages.js";

export const siteRoutes = new Hono()
  .get("/", loadViewer, query(homeQuery), showHome)
  .get("/movies/:id", loadViewer, query(profileQuery), showMovie)
  .get("/people/:id", loadViewer, query(profileQuery), showPerson)
  .get("/movies", loadViewer, query(searchQuery), showMovies)
  .get("/people", loadViewer, query(searchQuery), showPeople)
  .get("/releases", loadViewer, query(releasePageQuery), forFilmList(showFilmList), showReleases)
  .get("/user/:id/notifications", loadViewer, query(releasePageQuery), showReleases)
  .get("/users/:id/notifications", loadViewer, query(releasePageQuery), showReleases)
  .get("/credits", loadViewer, showCredits);
