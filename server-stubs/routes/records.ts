// Routes that read one catalogue record, and that let an administrator create, update and delete
// records.
import type { Movie, Person, Stored } from "../../protocol/types.js";
import type { Call, Routes } from "../call.js";
import { type Editable, MOVIE_RELEASES, MOVIES, PEOPLE, RELEASES, ROLES } from "../editing.js";
import { readFields, rulesForUpdate } from "../fields.js";
import { invalid, json, noContent, notFound } from "../responses.js";

const IMAGE_SIGNATURES = { jpg: /^\xff\xd8\xff/, png: /^\x89PNG/, webp: /^RIFF....WEBP/s };

function routesFor<Row extends Stored>(path: string, kind: Editable<Row>): Routes {
  const find = (call: Call): Row => kind.find(call) ?? notFound(kind.name);
  const show = ({ records }: Call, row: Row): object => kind.toJson?.(records, row) ?? row;
  function readSubmitted(call: Call, isUpdate: boolean) {
    call.requireAdmin();
    return readFields(call.fields(kind.name), isUpdate ? rulesForUpdate(kind.rules) : kind.rules);
  }

  return {
    [`${path}.json`]: {
      POST(call) {
        const { records } = call;
        const values = readSubmitted(call, false);
        const fresh = { ...kind.blank(call), ...values };
        kind.verify?.(records, fresh);
        const row = kind.table(records).add(fresh);
        kind.changed?.(records, undefined, row);
        const Location = `${call.site}${path.replace(":id", `${call.id}`)}/${row.id}.json`;
        return json(show(call, row), 201, { Location });
      },
    },
    [`${path}/:id.json`]: {
      GET(call) {
        if (kind.name === "movie" || kind.name === "release") call.readLanguage();
        return json(show(call, find(call)));
      },
      PUT(call) {
        const values = readSubmitted(call, true);
        const row = find(call);
        const [before, after] = [{ ...row }, { ...row, ...values }];
        kind.verify?.(call.records, after, row.id);
        if (JSON.stringify(before) !== JSON.stringify(after)) {
          Object.assign(row, after, { updated_at: new Date().toISOString() });
          kind.changed?.(call.records, before, row);
        }
        return json(show(call, row));
      },
      DELETE(call) {
        call.requireAdmin();
        const row = find(call);
        kind.table(call.records).remove((other) => other === row);
        kind.changed?.(call.records, row, undefined);
        return noContent();
      },
    },
  };
}

/** Handles an image upload. Only the file's signature is checked, and the file is not stored. */
const uploadImage =
  (kind: Editable<Movie> | Editable<Person>) =>
  (call: Call): Response => {
    call.requireAdmin();
    const start = String.fromCharCode(...call.bytes.subarray(0, 12));
    const [extension] =
      Object.entries(IMAGE_SIGNATURES).find(([, pattern]) => pattern.test(start)) ??
      invalid({ base: ["The image must be a JPEG, PNG or WebP file."] });
    const record = kind.find(call) ?? notFound(kind.name);
    record.image_url = `${call.site}/images/${++call.records.imageCount}.${extension}`;
    return json(record);
  };

export const recordRoutes: Routes = {
  ...routesFor("/movies", MOVIES),
  ...routesFor("/people", PEOPLE),
  ...routesFor("/releases", RELEASES),
  ...routesFor("/movies/:id/releases", MOVIE_RELEASES),
  ...routesFor("/movies/:id/roles", ROLES),
  "/movies/:id/image.json": { POST: uploadImage(MOVIES) },
  "/people/:id/image.json": { POST: uploadImage(PEOPLE) },
};
