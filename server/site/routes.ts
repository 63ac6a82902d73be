import { Hono } from "hono";
import { loadViewer } from "../accounts/guards.js";
import { choicesQuery } from "../embeds/embed-choices.js";
import { showEmbed } from "../embeds/embed-page.js";
import { embedQuery } from "../embeds/embeds.js";
import { showFrame, whenFrameIsGone } from "../embeds/frames.js";
import { oembedQuery, showOembed } from "../embeds/oembed.js";
import { showOverview } from "../embeds/overview.js";
import { searchQuery } from "../http/paging.js";
import { query } from "../http/validators.js";
import { showCredits } from "./credits-page.js";
import { homeQuery, showHome } from "./home-page.js";
import { showMovies, showPeople } from "./list-pages.js";
import { profileQuery, showMovie, showPerson } from "./profile-pages.js";
import { releasePageQuery, showReleases } from "./release-pages.js";

export const browseRoutes = new Hono()
  .get("/", loadViewer, query(homeQuery), showHome)
  .get("/movies/:id", loadViewer, query(profileQuery), showMovie)
  .get("/people/:id", loadViewer, query(profileQuery), showPerson)
  .get("/movies", loadViewer, query(searchQuery), showMovies)
  .get("/people", loadViewer, query(searchQuery), showPeople)
  .get("/releases", loadViewer, query(releasePageQuery), showReleases)
  .get("/user/:id/notifications", loadViewer, query(releasePageQuery), showReleases)
  .get("/users/:id/notifications", loadViewer, query(releasePageQuery), showReleases)
  .get("/releases/frame", query(embedQuery), showFrame)
  .get("/user/:id/notifications/frame", whenFrameIsGone, query(embedQuery), showFrame)
  .get("/users/:id/notifications/frame", whenFrameIsGone, query(embedQuery), showFrame)
  .get("/movies/:id/frame", whenFrameIsGone, query(embedQuery), showFrame)
  .get("/oembed.json", query(oembedQuery), showOembed)
  .get("/credits", loadViewer, showCredits)
  .get("/embed", loadViewer, query(choicesQuery), showEmbed);

export const overviewRoutes = new Hono().get("/user/interests.json", showOverview);
