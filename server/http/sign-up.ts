import type { Context } from "hono";
import { readSetting } from "../database/settings.js";

/**
 * Whether visitors can sign up. Either `--no-signup` or the administrator's setting can disable
 * that. Costs one indexed row lookup.
 */
export const isSignUpOpen = async (c: Context): Promise<boolean> =>
  c.var.site.allowsSignup && (await readSetting(c.var.database.read, "sign_ups")) !== "closed";
