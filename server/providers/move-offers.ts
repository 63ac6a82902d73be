import type { Queries } from "../database/schema.js";

/** For a merge. Neither movie's arrivals stay, since they would be news to the other's followers. */
export async function moveOffers(db: Queries, keptId: number, goneId: number): Promise<void> {
  await db
    .updateTable("offers")
    .set({ movie_id: keptId })
    .where("movie_id", "=", goneId)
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
  await db.updateTable("offers").set({ arrived_at: null }).where("movie_id", "=", keptId).execute();
  const checked = db.selectFrom("offer_checks").select("region").where("movie_id", "=", keptId);
  await db
    .updateTable("offer_checks")
    .set({ movie_id: keptId })
    .where("movie_id", "=", goneId)
    .where("region", "not in", checked)
    .execute();
}
