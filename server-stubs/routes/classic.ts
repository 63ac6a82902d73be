// Imitates the 2008 Rails MovieList, including the order of its fields and the spaces in its JSON.
import { asciiJson } from "../../protocol/util/json.js";
import type { Call, RouteHandlers, Routes } from "../call.js";
import { text } from "../responses.js";

const PAGE = "<html>(a page)</html>";

const notAcceptable = (): Response => text(" ", "text/html", 406);

function userId(call: Call): number {
  const user = call.findUser();
  if (user) return user.id;
  throw notAcceptable();
}

const timestamp = (iso: string): string =>
  `${iso.slice(0, 10).replaceAll("-", "/")} ${iso.slice(11, 19)} +0000`;

function list(call: Call, status = 200): Response {
  const { interests, movies } = call.records;
  const owner = userId(call);
  const records = interests.rows
    .filter(({ user_id }) => user_id === owner)
    .map(({ id, user_id, followed, created_at, updated_at }) => {
      const fields = Object.entries({
        id,
        user_id,
        updated_at: timestamp(updated_at),
        movie_id: followed,
        movie_title: movies.find(followed)?.title,
        created_at: timestamp(created_at),
      });
      return `{${fields.map(([name, value]) => `"${name}": ${asciiJson(value)}`).join(", ")}}`;
    });
  return text(`[${records.join(", ")}]`, "application/json", status);
}

export const classicRefusedAdds: RouteHandlers = {
  "/user/interests.json": (call) => list(call, 422),
};

export const classicRoutes: Routes = {
  "/user/interests.json": {
    GET: list,
    POST(call) {
      const user_id = userId(call);
      const { movie_id, movie_title } = call.isJson ? {} : call.fields("interest");
      const movie = call.records.movies.rows.find(
        ({ id, title }) => `${id}` === movie_id || title === movie_title,
      );
      if (movie) call.records.interests.add({ user_id, followed: movie.id });
      return list(call, movie ? 201 : 422);
    },
  },
  "/user/interests/:id.json": {
    DELETE(call) {
      const { interests } = call.records;
      if (userId(call) !== interests.find(call.id)?.user_id) return text(PAGE, "text/html", 404);
      interests.remove(({ id }) => id === call.id);
      return list(call);
    },
  },
  "/user/interests": {
    GET: (call) =>
      call.findUser()
        ? text(PAGE, "text/html")
        : text(PAGE, "text/html", 302, { Location: `${call.site}/session/new` }),
  },
  "/user/notifications.json": {
    GET: (call) => (call.findUser() ? text(PAGE, "text/html", 500) : notAcceptable()),
  },
  "/(?:releases|movies|people|user).json": { GET: notAcceptable },
};
