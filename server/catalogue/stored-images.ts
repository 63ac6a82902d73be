import { remove } from "../database/records.js";
import type { Queries } from "../database/schema.js";

export type ImageOwnerTable = "movies" | "people";

export const OWNER_COLUMNS = { movies: "movie_id", people: "person_id" } as const;

export const pathOf = ({ id, extension }: { id: number; extension: string }): string =>
  `/images/${id}.${extension}`;

/**
 * Deletes a record's uploaded image when its `image_url` changes, so that the old image is no
 * longer served.
 */
export async function dropReplacedImage(
  db: Queries,
  table: ImageOwnerTable,
  id: number,
  { image_url }: { image_url?: string | null },
): Promise<void> {
  if (image_url === undefined) return;
  const uploads = await db
    .selectFrom("images")
    .select(["id", "extension"])
    .where(OWNER_COLUMNS[table], "=", id)
    .execute();
  for (const upload of uploads)
    if (!image_url?.includes(pathOf(upload))) await remove(db, "images", upload.id);
}
