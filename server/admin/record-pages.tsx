import type { Context, Handler } from "hono";
import type { Child } from "hono/jsx";
import type * as v from "valibot";
import type { Stored } from "../../protocol/types.js";
import type { Resource } from "../catalogue/handlers.js";
import { readImage } from "../catalogue/image-job.js";
import type { Image } from "../catalogue/image-types.js";
import { saveImage } from "../catalogue/images.js";
import type { ImageOwnerTable } from "../catalogue/stored-images.js";
import type { Queries } from "../database/schema.js";
import { FileError, ValidationError } from "../errors/errors.js";
import { validate } from "../errors/validation.js";
import { Form, Link } from "../http/components.js";
import type { HttpError } from "../http/errors.js";
import { renderTitledPage } from "../http/layout.js";
import { redirect } from "../http/responses.js";
import { LIMITS, megabytes } from "../limits/limits.js";
import { countFollowers, describeFollowers } from "./followers.js";
import { ConflictError, FormEdits } from "./form-edits.js";
import { confirmationPage, FormState, Input, TrackedInput } from "./forms.js";

type RecordWithImage = Stored & { image_url: string | null };

/** The parts of the admin pages that differ between movies and people. */
export interface Editable<T extends RecordWithImage, Fields extends object> {
  table: ImageOwnerTable;
  resource: Resource<T, Fields> & { name: string };
  schema: v.GenericSchema<unknown, Fields>;
  imageLabel: string;
  mergeLabel: string;
  nameOf(record: T): string;
  inputs(form: FormState): Child;
  /** Extra sections of the edit form, shown below the record's own fields. */
  parts?: {
    show(c: Context, record: T): Promise<Child>;
    save(db: Queries, c: Context, id: number): Promise<void>;
    /** Returns the redirect path, relative to the record's path. */
    pathAfterSave(c: Context): string;
  };
  /** Extra inputs of the delete page, and what they do just before the record is deleted. */
  deletion?: {
    options: Child;
    apply(db: Queries, c: Context, record: T): Promise<void>;
  };
}

async function chosenImage(c: Context): Promise<Image | undefined> {
  const { file } = c.var;
  try {
    return file && (await readImage(c, file.bytes));
  } catch (error) {
    throw error instanceof FileError
      ? new ValidationError({ image: ["must be a whole JPEG, PNG or WebP file"] })
      : error;
  }
}

export function recordPages<T extends RecordWithImage, Fields extends object>(
  kind: Editable<T, Fields>,
) {
  const { table, resource } = kind;

  async function showForm(c: Context, record: T | undefined, error?: HttpError): Promise<Response> {
    const path = record ? `/${table}/${record.id}` : `/${table}`;
    const form = new FormState(c, record ? `${path}/edit` : path, record);
    const title = record ? `Edit ${kind.nameOf(record)}` : `New ${resource.name}`;
    return renderTitledPage(
      c,
      { title, viewer: c.var.caller.user, error },
      <>
        {c.req.query("saved") && (
          <p role="status">
            Saved. <Link to={path}>See its page</Link>
          </p>
        )}
        <Form to={form.path} enctype="multipart/form-data">
          {kind.inputs(form)}
          <div class="inline">
            {record?.image_url && <img src={record.image_url} alt="" width="60" height="90" />}
            <Input
              form={form}
              label={kind.imageLabel}
              name="image"
              type="file"
              accept="image/jpeg,image/png,image/webp"
            />
          </div>
          <p class="quiet">
            JPEG, PNG or WebP, up to {megabytes(LIMITS.imageBytes)}.
            {error && c.var.file && (
              <strong> Choose your file again, since a browser does not keep it.</strong>
            )}
          </p>
          <TrackedInput
            form={form}
            label="Or the address of an image"
            name="image_url"
            type="url"
          />
          <p class="actions">
            <button type="submit" class="primary">
              Save
            </button>
            {record && <Link to={`${path}/delete`}>Delete…</Link>}
          </p>
          {record && (await kind.parts?.show(c, record))}
          {record && (
            <>
              <h2>Here twice?</h2>
              <p>
                <Link to={`${path}/merge`}>{kind.mergeLabel}</Link>
              </p>
            </>
          )}
        </Form>
      </>,
    );
  }

  const save =
    (isNew: boolean): Handler =>
    async (c) => {
      const fields = validate(kind.schema, c.var.body.fields(resource.name));
      const image = await chosenImage(c);
      const id = await c.var.caller.write(async (db) => {
        const record = await (isNew ? resource.create(db, fields, c) : resource.find(db, c));
        if (!isNew) {
          const edits = new FormEdits(c.var.body);
          if (image && edits.isStale("image_url", record.image_url))
            throw new ConflictError(record, ["image_url"]);
          await resource.update(db, record, edits.changesTo(record, fields));
        }
        if (image) await saveImage(db, c.var.site.url, table, record.id, image);
        await kind.parts?.save(db, c, record.id);
        return record.id;
      });
      return redirect(c, `/${table}/${id}/${kind.parts?.pathAfterSave(c) ?? "edit?saved=1"}`);
    };

  return {
    showForm,
    showNew: (c: Context, error?: HttpError) => showForm(c, undefined, error),
    showEdit: async (c: Context, error?: HttpError) =>
      showForm(c, await resource.find(c.var.database.read, c), error),
    create: save(true),
    update: save(false),

    async confirmDeletion(c: Context): Promise<Response> {
      const { read } = c.var.database;
      const record = await resource.find(read, c);
      const followers = await countFollowers(read, table, record.id);
      return confirmationPage(c, {
        title: `Delete ${kind.nameOf(record)}?`,
        consequence: describeFollowers(
          followers,
          `this ${resource.name}`,
          "Their lists lose the entry.",
        ),
        options: kind.deletion?.options,
        button: "Delete",
        path: `/${table}/${record.id}?_method=delete`,
        back: `/${table}/${record.id}/edit`,
      });
    },

    async destroy(c: Context): Promise<Response> {
      await c.var.caller.write(async (db) => {
        const record = await resource.find(db, c);
        await kind.deletion?.apply(db, c, record);
        await resource.destroy(db, record);
      });
      return redirect(c, `/${table}`);
    },
  };
}
