import type { Context } from "hono";
import type { Child } from "hono/jsx";
import type { DateFields } from "../../protocol/releases/release-fields.js";
import type { Movie } from "../../protocol/types.js";
import { findMovieRow } from "../catalogue/movies.js";
import { listReleases } from "../catalogue/releases.js";
import { listRoles } from "../catalogue/roles.js";
import { FormState, TrackedInput } from "./forms.js";
import { FORMAT_LIST_ID, FormatList, knownFormats, NewFormatBox } from "./new-formats.js";

const LISTINGS = {
  listed: "It is on the public lists.",
  followed: "It came in because someone follows it, and is not on the public lists.",
  hidden: "It is hidden from the public lists. Its followers still see it.",
};

interface RowInput {
  label: string;
  name: string;
  type?: string;
  placeholder?: string;
  size?: number;
  list?: string;
}

const RELEASE_INPUTS: Record<keyof DateFields, Omit<RowInput, "name">> = {
  released_on: { label: "Date", type: "date" },
  format: { label: "Format", placeholder: "theater", size: 8, list: FORMAT_LIST_ID },
  region: { label: "Country", size: 2 },
  note: { label: "Note", size: 8 },
  url: { label: "Tickets or shop", type: "url", placeholder: "https://", size: 32 },
};

const INPUTS: Record<"release" | "role", RowInput[]> = {
  release: Object.entries(RELEASE_INPUTS).map(([name, input]) => ({ name, ...input })),
  role: [
    { label: "Person", name: "person" },
    { label: "Role", name: "name", placeholder: "director", size: 10 },
  ],
};

interface RowsProps {
  c: Context;
  path: string;
  kind: keyof typeof INPUTS;
  records: { id: number }[];
  /** The known formats, for rows that have a format. */
  formats?: string[];
}

/** Renders an editable, removable row for each stored record, and an empty row for adding one. */
const Rows = ({ c, path, kind, records, formats }: RowsProps) => (
  <>
    {[...records, undefined].map((record) => {
      const row = `${kind}_${record?.id ?? "new"}`;
      const form = new FormState(c, path, record, row);
      return (
        <div class="inline record" id={row}>
          <input type="hidden" name="rows" value={row} />
          {INPUTS[kind].map((input) => (
            <TrackedInput form={form} {...input} />
          ))}
          {formats && <NewFormatBox form={form} known={formats} />}
          {record ? (
            <>
              <button type="submit" name="update" value={row}>
                Update
              </button>
              <button
                type="submit"
                name="remove"
                value={`${kind}s/${record.id}`}
                class="link removal"
              >
                Remove…
              </button>
            </>
          ) : (
            <button type="submit" name="add" value={row}>
              Add {kind}
            </button>
          )}
        </div>
      );
    })}
  </>
);

/** Returns the redirect path after a save, relative to the movie, based on the button pressed. */
export function pathAfterSave({ var: { body } }: Context): string {
  const removed = /^(releases|roles)\/\d+$/.exec(body.get("remove") ?? "");
  if (removed) return `${removed[0]}/delete`;
  const section = body.get("listing") ? "listing" : (body.get("update") ?? body.get("add"));
  return `edit?saved=1${section ? `#${encodeURIComponent(section)}` : ""}`;
}

/**
 * Renders the movie form's remaining sections. Every button submits the whole form, so no input is
 * lost.
 */
export async function movieSections(c: Context, { id }: Movie): Promise<Child> {
  const { read } = c.var.database;
  const path = `/movies/${id}/edit`;
  const releases = await listReleases(read, { movieId: id });
  const roles = await listRoles(read, { movie_id: id }, { offset: 0, limit: 500 });
  const formats = await knownFormats(read);
  const { listing } = await findMovieRow(read, id);

  return (
    <>
      <h2 id="releases">Releases</h2>
      <p class="quiet">
        A country is two letters, such as GB. With none, the date holds everywhere. Each button
        saves the whole page.
      </p>
      <Rows c={c} path={path} kind="release" records={releases} formats={formats} />
      <FormatList formats={formats} />

      <h2 id="roles">Roles</h2>
      <Rows
        c={c}
        path={path}
        kind="role"
        records={roles.map((role) => ({ ...role, person: role.person.name }))}
      />

      <h2 id="listing">Public lists</h2>
      <p class="actions">
        <span class="grow">{LISTINGS[listing]}</span>
        <button type="submit" name="listing" value={listing === "listed" ? "hidden" : "listed"}>
          {listing === "listed" ? "Hide" : "Show"}
        </button>
      </p>
    </>
  );
}
