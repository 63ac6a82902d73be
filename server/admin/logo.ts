import { hash } from "node:crypto";
import type { Context } from "hono";
import type { Image } from "../catalogue/image-types.js";
import { sendImage } from "../catalogue/images.js";
import type { Queries } from "../database/schema.js";
import { readSettings, saveSettings } from "../database/settings.js";
import { notFound } from "../errors/errors.js";

const EXTENSIONS: Image["extension"][] = ["jpg", "png", "webp"];

/** Stores the logo, or removes it if `logo` is undefined. */
export const saveLogo = (db: Queries, logo: Image | undefined): Promise<void> =>
  saveSettings(db, {
    logo: logo?.bytes.toString("base64"),
    logo_path: logo && `/logo.${logo.extension}?v=${hash("sha256", logo.bytes).slice(0, 12)}`,
  });

export async function showLogo(c: Context): Promise<Response> {
  const { logo, logo_path } = await readSettings(c.var.database.read, ["logo", "logo_path"]);
  const extension = EXTENSIONS.find((each) => logo_path?.startsWith(`/logo.${each}`));
  if (!logo || !extension) notFound("logo");
  return sendImage(c, { extension, bytes: Buffer.from(logo, "base64") });
}
