// The programs that some of the tests need, besides Chromium.
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";

/** @param {string[]} paths */
const firstExisting = (...paths) => paths.find((path) => existsSync(path));

/** @param {string} name */
const onPath = (name) =>
  (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));

/**
 * Returns the path of `file` in each subfolder, highest version first.
 * @param {string} folder
 * @param {string} file
 */
const inSubfolders = (folder, file) =>
  (existsSync(folder) ? readdirSync(folder) : [])
    .sort((a, b) => b.localeCompare(a, "en", { numeric: true }))
    .map((name) => join(folder, name, file));

export const findFirefox = () =>
  firstExisting(
    ...onPath("firefox-esr"),
    ...onPath("firefox"),
    "/Applications/Firefox.app/Contents/MacOS/firefox",
  );

export function findWebKit() {
  const browser = firstExisting(
    ...["4.1", "4.0"].flatMap((api) => inSubfolders("/usr/lib", `webkit2gtk-${api}/MiniBrowser`)),
  );
  const [driver, display] = ["WebKitWebDriver", "Xvfb"].map((name) =>
    firstExisting(...onPath(name)),
  );
  return browser && driver && display ? { browser, driver, display } : undefined;
}

/** Returns the path of `initdb`. The PostgreSQL server is in the same folder. */
export const findPostgres = () =>
  firstExisting(...onPath("initdb"), ...inSubfolders("/usr/lib/postgresql", "bin/initdb"));

export const findPgBouncer = () => firstExisting(...onPath("pgbouncer"), "/usr/sbin/pgbouncer");

/** The programs, each with the Debian packages that install it. */
export const PROGRAMS = [
  { name: "Firefox", find: findFirefox, packages: ["firefox-esr"] },
  { name: "WebKit", find: findWebKit, packages: ["webkit2gtk-driver", "xvfb"] },
  { name: "PostgreSQL", find: findPostgres, packages: ["postgresql"] },
  { name: "PgBouncer", find: findPgBouncer, packages: ["pgbouncer"] },
];
