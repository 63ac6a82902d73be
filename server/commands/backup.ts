import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { backUp } from "../database/copy.js";
import { isPostgres, printable } from "../database/location.js";
import { withSource } from "../database/reading.js";
import { type Command, DB_FLAG, fail } from "./command.js";

export const backup: Command = {
  summary: "write a consistent copy as a SQLite file, even while the server runs",
  argument: "FILE",
  flags: { db: DB_FLAG },
  async run({ argument: target, flag }) {
    if (isPostgres(target))
      fail("A backup is a SQLite file. To fill another database, use movielist copy.");
    if (existsSync(target)) fail(`${target} exists already. Name a new file.`);
    if (!existsSync(dirname(target))) fail(`There is no folder ${dirname(target)}.`);
    await withSource(flag("db"), (source) => backUp(source, target));
    console.log(`Copied ${printable(flag("db"))} to ${target}.`);
  },
};
