import type { Queries } from "../database/schema.js";

/**
 * Moves a duplicate's offers to the kept movie in a merge. The rows are preserved, so that an
 * arrival that has not been announced yet still will be.
 */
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
