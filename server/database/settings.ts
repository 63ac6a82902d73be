import { DEFAULT_NAME, setBranding } from "../language/branding.js";
import { now, timestamps } from "../util/days.js";
import type { Queries, Tables } from "./schema.js";
import { SETTING_NAMES } from "./tables/server.js";

type Name = Tables["settings"]["name"];
type Settings = { [Each in Name]?: string | undefined };

export async function readSetting(db: Queries, name: Name): Promise<string | undefined> {
  const setting = db.selectFrom("settings").select("value").where("name", "=", name);
  return (await setting.executeTakeFirst())?.value;
}

export async function saveSetting(db: Queries, name: Name, value: string): Promise<void> {
  await db
    .insertInto("settings")
    .values({ name, value, ...timestamps() })
    .onConflict((conflict) => conflict.column("name").doUpdateSet({ value, updated_at: now() }))
    .execute();
}

export async function readSettings(db: Queries, names: readonly Name[]): Promise<Settings> {
  const rows = await db
    .selectFrom("settings")
    .select(["name", "value"])
    .where("name", "in", names)
    .execute();
  return Object.fromEntries(rows.map(({ name, value }) => [name, value]));
}

/** Saves the given settings. A setting whose value is undefined or empty is deleted. */
export async function saveSettings(db: Queries, settings: Settings): Promise<void> {
  for (const name of SETTING_NAMES.filter((each) => each in settings)) {
    const value = settings[name];
    if (value) await saveSetting(db, name, value);
    else await db.deleteFrom("settings").where("name", "=", name).execute();
  }
}

/**
 * Reloads the site's branding. Called before each page and message, because another server may have
 * changed the settings.
 */
export async function refreshBranding(db: Queries): Promise<void> {
  const stored = await readSettings(db, ["name", "accent", "contact", "logo_path"]);
  const { name = DEFAULT_NAME, accent, contact, logo_path: logoPath } = stored;
  setBranding({ name, accent, contact, logoPath });
}

/**
 * Returns the regions that the server lists releases for. The first is the default. The list may be
 * empty.
 */
export const serverRegions = async (db: Queries): Promise<string[]> =>
  (await readSetting(db, "regions"))?.split(",") ?? [];

/** The user's region, or else the server's default. Undefined means all regions. */
export const regionFor = async (
  db: Queries,
  user?: { region: string | null } | null,
): Promise<string | undefined> => user?.region ?? (await serverRegions(db))[0];

/**
 * Returns the region for users who have not chosen one. It is "", meaning all regions, if the
 * server has none.
 */
export const primaryServerRegion = async (db: Queries): Promise<string> =>
  (await serverRegions(db))[0] ?? "";
