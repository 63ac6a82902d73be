import { readdirSync, readFileSync } from "node:fs";
import { fixture } from "../support/files.js";

/** The folder in test/fixtures/ that has each released version's built files. */
const FOLDERS = { "1.0": "release-1", "1.1": "release-1.1", "1.2": "release-1.2" };

export const VERSIONS = Object.keys(FOLDERS);

export const releasedFolder = (version) => fixture(FOLDERS[version]);

/** A version's SDK and widget files, by name. */
export const releasedScripts = (version) =>
  Object.fromEntries(
    readdirSync(releasedFolder(version))
      .filter((name) => name.endsWith(".js"))
      .map((name) => [name, readFileSync(`${releasedFolder(version)}/${name}`, "utf8")]),
  );
