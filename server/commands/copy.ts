import { rmSync } from "node:fs";
import { checkIsEmpty, copyDatabase } from "../database/copy.js";
import { databaseExists, printable } from "../database/location.js";
import { withCurrentSource, withSource } from "../database/reading.js";
import { count } from "../language/plural.js";
import { type Command, DB_FLAG, fail, withDatabase } from "./command.js";

/**
 * Checks read-only that the target is empty. Opening it normally would migrate it, and a rejected
 * target must stay unchanged.
 */
const checkTarget = (location: string): Promise<void> =>
  withSource(
    location,
    async ({ version, snapshot }) => {
      if (version > 0) await snapshot(checkIsEmpty);
    },
    { mustExist: false },
  );

export const copy: Command = {
  summary: "copy the database into an empty one, of either kind",
  flags: {
    db: DB_FLAG,
    to: { value: "DB", help: "a new file, or the address of an empty database" },
  },
  async run({ flag }) {
    const [from, to] = [
      flag("db"),
      flag("to") || fail("copy needs --to. See movielist copy --help."),
    ];
    if (from === to) fail("--to names the database itself.");
    await checkTarget(to);
    const isNewFile = !databaseExists(to);
    try {
      const rows = await withCurrentSource(from, (source) =>
        withDatabase(to, (target) => copyDatabase(source, target)),
      );
      console.log(`Copied ${count(rows, "row")} from ${printable(from)} to ${printable(to)}.`);
    } catch (error) {
      if (isNewFile) rmSync(to, { force: true });
      throw error;
    }
  },
};
