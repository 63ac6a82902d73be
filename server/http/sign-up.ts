import type { Context } from "hono";
import { readSetting } from "../database/settings.js";

/** Both `--no-signup` and the administrator can close them. It reads one row, by its index. */
export const isSignUpOpen = async (c: Context): Promise<boolean> =>
  c.var.site.allowsSignup && (await readSetting(c.var.database.read, "sign_ups")) !== "closed";
