import type { Context, Handler } from "hono";
import { findRow, insertRow } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { notFound } from "../errors/errors.js";
import { pathId } from "../http/router.js";
import { uploadedFile } from "../http/validators.js";
import { editMovie, editPerson } from "./edits.js";
import { readImage } from "./image-job.js";
import type { Image } from "./image-types.js";
import { findMovie } from "./movies.js";
import { findPerson } from "./people.js";
import { type ImageOwnerTable, OWNER_COLUMNS, pathOf } from "./stored-images.js";

const TYPES = { jpg: "image/jpeg", png: "image/png", webp: "image/webp" };

/**
 * Replaces the record's image. Every upload gets a new URL, so it can be cached for a long time.
 */
export async function saveImage(
  db: Queries,
  siteUrl: string,
  table: ImageOwnerTable,
  id: number,
  image: Image,
): Promise<void> {
  const imageId = await insertRow(db, "images", { [OWNER_COLUMNS[table]]: id, ...image });
  const changes = { image_url: siteUrl + pathOf({ id: imageId, extension: image.extension }) };
  if (table === "movies") await editMovie(db, await findMovie(db, id), changes);
  else await editPerson(db, await findPerson(db, id), changes);
}

/**
 * Updates the `image_url` of uploaded images after the server has moved, since the URLs are
 * absolute.
 */
export async function moveImagesTo(db: Queries, siteUrl: string): Promise<void> {
  for (const image of await db
    .selectFrom("images")
    .select(["id", "extension", "movie_id", "person_id"])
    .execute()) {
    await db
      .updateTable(image.movie_id ? "movies" : "people")
      .set({ image_url: siteUrl + pathOf(image) })
      .where("id", "=", image.movie_id ?? image.person_id ?? 0)
      .where("image_url", "like", `%${pathOf(image)}`)
      .execute();
  }
}

export function uploadImage(table: ImageOwnerTable): Handler {
  const find = table === "movies" ? findMovie : findPerson;
  return async (c) => {
    const image = await readImage(c, await uploadedFile(c));
    const record = await c.var.caller.write(async (db) => {
      await saveImage(db, c.var.site.url, table, (await find(db, pathId(c))).id, image);
      return find(db, pathId(c));
    });
    return c.json(record);
  };
}

export async function showImage(c: Context): Promise<Response> {
  const image = await findRow(c.var.database.read, "images", pathId(c));
  if (!image || pathOf(image) !== c.req.path) notFound("image");
  return sendImage(c, image);
}

export function sendImage(c: Context, image: Image): Response {
  return c.body(new Uint8Array(image.bytes), 200, {
    "Content-Type": TYPES[image.extension],
    "Content-Security-Policy": "default-src 'none'; sandbox",
    "Cross-Origin-Resource-Policy": "cross-origin",
    "Cache-Control": "public, max-age=86400",
  });
}
