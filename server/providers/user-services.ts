import type { Queries } from "../database/schema.js";
import { ValidationError } from "../errors.js";
import { timestamps } from "./services.js";

export async function servicesOf(db: Queries, userId: number): Promise<number[]> {
  const rows = await db
    .selectFrom("user_services")
    .select("service_id")
    .where("user_id", "=", userId)
    .orderBy("service_id")
    .execute();
  return rows.map(({ service_id }) => service_id);
}

/** A service that stays keeps its row, whose age decides which arrivals are news. */
export async function setServices(db: Queries, user_id: number, ids: number[]): Promise<void> {
  const own = db.deleteFrom("user_services").where("user_id", "=", user_id);
  if (ids.length === 0) {
    await own.execute();
    return;
  }
  const services = await db.selectFrom("services").select("id").where("id", "in", ids).execute();
  const unknown = ids.find((id) => !services.some((service) => service.id === id));
  if (unknown !== undefined)
    throw new ValidationError({ services: [`has ${unknown}, which is not in /providers.json`] });
  await own.where("service_id", "not in", ids).execute();
  await db
    .insertInto("user_services")
    .values(services.map(({ id }) => ({ ...timestamps(), user_id, service_id: id })))
    .onConflict((conflict) => conflict.columns(["user_id", "service_id"]).doNothing())
    .execute();
}
