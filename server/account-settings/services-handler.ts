import type { Context } from "hono";
import * as v from "valibot";
import { fields, validate, wholeNumber } from "../errors/validation.js";
import { setServices } from "../providers/user-services.js";
import { show } from "./account-page.js";

const servicesFields = fields({ services: v.array(wholeNumber(1)) });

export async function updateServices(c: Context): Promise<Response> {
  const { user, write } = c.var.caller;
  const { services } = validate(servicesFields, { services: c.var.body.getAll("services") });
  await write((db) => setServices(db, user.id, services));
  return show(c, { status: c.var.t("services.saved") });
}
