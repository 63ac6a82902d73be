import type { Queries } from "../database/schema.js";

/** For a merge. An offer keeps its row, so that an arrival which is not told yet still is. */
export async function moveOffers(db: Queries, keptId: number, duplicateId: number): Promise<void> {
  await db
    .updateTable("offers")
    .set({ movie_id: keptId })
    .where("movie_id", "=", duplicateId)
    .where(({ not, exists, selectFrom }) =>
      not(
        exists(
          selectFrom("offers as kept")
            .select("kept.id")
            .where("kept.movie_id", "=", keptId)
            .whereRef("kept.region", "=", "offers.region")
            .whereRef("kept.service_id", "=", "offers.service_id")
            .whereRef("kept.kind", "=", "offers.kind"),
        ),
      ),
    )
    .execute();
  const checked = db.selectFrom("offer_checks").select("region").where("movie_id", "=", keptId);
  await db
    .updateTable("offer_checks")
    .set({ movie_id: keptId })
    .where("movie_id", "=", duplicateId)
    .where("region", "not in", checked)
    .execute();
}
