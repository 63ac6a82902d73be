import { unknownServiceProblem } from "../../protocol/services/providers.js";
import type { Queries } from "../database/schema.js";
import { ValidationError } from "../errors/errors.js";
import { timestamps } from "../util/days.js";

export async function servicesOf(db: Queries, userId: number): Promise<number[]> {
  const rows = await db
    .selectFrom("user_services")
    .select("service_id")
    .where("user_id", "=", userId)
    .orderBy("service_id")
    .execute();
  return rows.map(({ service_id }) => service_id);
}

export async function checkServices(db: Queries, ids: number[]): Promise<void> {
  if (ids.length === 0) return;
  const services = await db.selectFrom("services").select("id").where("id", "in", ids).execute();
  const unknown = ids.find((id) => !services.some((service) => service.id === id));
  if (unknown !== undefined)
    throw new ValidationError({ services: [unknownServiceProblem(unknown)] });
}

/**
 * Replaces a user's services. Existing rows are preserved, because a row's creation time determines
 * which arrivals are news.
 */
export async function setServices(db: Queries, user_id: number, ids: number[]): Promise<void> {
  await checkServices(db, ids);
  const own = db.deleteFrom("user_services").where("user_id", "=", user_id);
  await (ids.length > 0 ? own.where("service_id", "not in", ids) : own).execute();
  if (ids.length === 0) return;
  await db
    .insertInto("user_services")
    .values(ids.map((service_id) => ({ ...timestamps(), user_id, service_id })))
    .onConflict((conflict) => conflict.columns(["user_id", "service_id"]).doNothing())
    .execute();
}
