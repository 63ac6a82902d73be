import type { Context } from "hono";
import * as v from "valibot";
import type { Movie } from "../../protocol/types.js";
import { absorbMovie } from "../catalogue/merge.js";
import { findMovie, listMovies } from "../catalogue/movies.js";
import { ValidationError } from "../errors/errors.js";
import { unlessBlank, wholeNumber } from "../errors/validation.js";
import { Link, Section } from "../http/components.js";
import { renderTitledPage } from "../http/layout.js";
import { queryText } from "../http/paging.js";
import { redirect } from "../http/responses.js";
import { pathId } from "../http/router.js";
import type { WithQuery } from "../http/validators.js";
import { count } from "../language/plural.js";
import { SearchForm } from "../site/rows.js";
import { countFollowers } from "./followers.js";
import { confirmationPage } from "./forms.js";

export const mergeQuery = v.object({ query: queryText, into: unlessBlank(wholeNumber(1)) });

const label = ({ title, year, id }: Movie): string =>
  `${title} (${year ?? "no year"}, movie ${id})`;

async function confirmMerge(c: Context, duplicate: Movie, into: number): Promise<Response> {
  const { read } = c.var.database;
  const kept = await findMovie(read, into);
  const followers = await countFollowers(read, "movies", duplicate.id);
  return confirmationPage(c, {
    title: "Merge these two?",
    consequence: `${label(kept)} stays. ${label(duplicate)} goes, and hands over its dates, its roles and ${count(followers, "follower")}. If either is on the public lists, the one that stays will be.`,
    button: "Merge",
    path: `/movies/${duplicate.id}/merge?into=${kept.id}`,
    back: `/movies/${duplicate.id}/edit`,
  });
}

export async function showMerge(c: WithQuery<typeof mergeQuery>): Promise<Response> {
  const { database, caller } = c.var;
  const movie = await findMovie(database.read, pathId(c));
  const { into, query } = c.req.valid("query");
  if (into) return confirmMerge(c, movie, into);
  const found = await listMovies(
    database,
    query || movie.title,
    { offset: 0, limit: 30 },
    { viewer: c.var.caller.user },
  );
  const rows = found
    .filter(({ id }) => id !== movie.id)
    .map((other) => (
      <li>
        <Link to={`${c.req.path}?into=${other.id}`}>{label(other)}</Link>
      </li>
    ));
  return renderTitledPage(
    c,
    { title: `Merge ${movie.title}`, viewer: caller.user },
    <>
      <SearchForm to={c.req.path} query={query || movie.title} label="The other movie" />
      {rows.length === 0 && <p class="quiet">No other movie fits.</p>}
      <Section heading="Which movie should stay?" rows={rows} />
    </>,
  );
}

export async function merge(c: WithQuery<typeof mergeQuery>): Promise<Response> {
  const { into } = c.req.valid("query");
  if (!into || into === pathId(c)) throw new ValidationError({ into: ["must be another movie"] });
  await c.var.caller.write((db) => absorbMovie(db, into, pathId(c)));
  return redirect(c, `/movies/${into}/edit?saved=1`);
}
