import type { Context } from "hono";
import type { Child } from "hono/jsx";
import * as v from "valibot";
import type { Movie, Person, Stored } from "../../protocol/types.js";
import { absorbMovie } from "../catalogue/merge.js";
import { mergePeople } from "../catalogue/merge-people.js";
import { findMovie, listMovies } from "../catalogue/movies.js";
import { findPerson, listPeople } from "../catalogue/people.js";
import type { Viewer } from "../catalogue/visibility.js";
import type { Database } from "../database/database.js";
import { countRows } from "../database/records.js";
import type { Queries } from "../database/schema.js";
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

interface Mergeable<T extends Stored> {
  table: "movies" | "people";
  noun: string;
  find(db: Queries, id: number): Promise<T>;
  search(database: Database, query: string, viewer: Viewer): Promise<T[]>;
  nameOf(record: T): string;
  /** Describes a record well enough to tell it from a namesake. */
  describe(db: Queries, record: T): Promise<string>;
  /** Says what the kept record takes over, given the duplicate's followers. */
  handOver(followers: string): string;
  merge(db: Queries, keptId: number, duplicateId: number): Promise<void>;
}

const CANDIDATES = { offset: 0, limit: 30 };

function mergePages<T extends Stored>(kind: Mergeable<T>) {
  const { table, noun } = kind;

  async function confirm(c: Context, duplicate: T, into: number): Promise<Response> {
    const { read } = c.var.database;
    const kept = await kind.find(read, into);
    const followers = count(await countFollowers(read, table, duplicate.id), "follower");
    return confirmationPage(c, {
      title: "Merge these two?",
      consequence: `${await kind.describe(read, kept)} stays. ${await kind.describe(read, duplicate)} goes, and hands over ${kind.handOver(followers)}`,
      button: "Merge",
      path: `/${table}/${duplicate.id}/merge?into=${kept.id}`,
      back: `/${table}/${duplicate.id}/edit`,
    });
  }

  return {
    async show(c: WithQuery<typeof mergeQuery>): Promise<Response> {
      const { database, caller } = c.var;
      const record = await kind.find(database.read, pathId(c));
      const { into, query: typed } = c.req.valid("query");
      if (into) return confirm(c, record, into);
      const query = typed || kind.nameOf(record);
      const rows: Child[] = [];
      for (const other of await kind.search(database, query, caller.user)) {
        if (other.id === record.id) continue;
        const label = await kind.describe(database.read, other);
        rows.push(
          <li>
            <Link to={`${c.req.path}?into=${other.id}`}>{label}</Link>
          </li>,
        );
      }
      return renderTitledPage(
        c,
        { title: `Merge ${kind.nameOf(record)}`, viewer: caller.user },
        <>
          <SearchForm to={c.req.path} query={query} label={`The other ${noun}`} />
          {rows.length === 0 && <p class="quiet">No other {noun} fits.</p>}
          <Section heading={`Which ${noun} should stay?`} rows={rows} />
        </>,
      );
    },

    async merge(c: WithQuery<typeof mergeQuery>): Promise<Response> {
      const { into } = c.req.valid("query");
      if (!into || into === pathId(c))
        throw new ValidationError({ into: [`must be another ${noun}`] });
      await c.var.caller.write((db) => kind.merge(db, into, pathId(c)));
      return redirect(c, `/${table}/${into}/edit?saved=1`);
    },
  };
}

export const movieMerge = mergePages<Movie>({
  table: "movies",
  noun: "movie",
  find: findMovie,
  search: (database, query, viewer) => listMovies(database, query, CANDIDATES, { viewer }),
  nameOf: ({ title }) => title,
  describe: async (_, { title, year, id }) => `${title} (${year ?? "no year"}, movie ${id})`,
  handOver: (followers) =>
    `its dates, its roles and ${followers}. If either is on the public lists, the one that stays will be.`,
  merge: absorbMovie,
});

export const personMerge = mergePages<Person>({
  table: "people",
  noun: "person",
  find: findPerson,
  search: (database, query, viewer) => listPeople(database, query, CANDIDATES, viewer),
  nameOf: ({ name }) => name,
  async describe(db, { name, id }) {
    const roles = await countRows(db.selectFrom("roles").where("person_id", "=", id));
    return `${name} (${count(roles, "role")}, person ${id})`;
  },
  handOver: (followers) => `their roles and ${followers}.`,
  merge: mergePeople,
});
