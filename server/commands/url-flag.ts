import { moveImagesTo } from "../catalogue/images.js";
import type { Database } from "../database/database.js";
import { readSetting, saveSetting } from "../database/settings.js";
import { siteAt } from "../http/site.js";
import { type Flag, type Invocation, urlFlag } from "./command.js";

export const URL_FLAG: Flag = {
  value: "URL",
  help: "the public address; by default the one that serve last had",
};

export async function publicUrl(
  invocation: Invocation,
  { read }: Database,
): Promise<string | undefined> {
  return invocation.isSet("url")
    ? siteAt(urlFlag(invocation, "url")).url
    : readSetting(read, "url");
}

export async function rememberUrl({ read, write }: Database, url: string): Promise<void> {
  if ((await readSetting(read, "url")) === url) return;
  await write(async (db) => {
    await saveSetting(db, "url", url);
    await moveImagesTo(db, url);
  });
}
