import { existsSync, readFileSync } from "node:fs";

/**
 * Searches upwards for the package's root, because this code runs both from server/ and from the
 * bundle in dist/, which are at different depths.
 */
const findRoot = (folder: URL): URL =>
  folder.pathname === "/" || existsSync(new URL("package.json", folder))
    ? folder
    : findRoot(new URL("..", folder));

const root = findRoot(new URL(".", import.meta.url));

export const packageUrl = (path: string): URL => new URL(path, root);

export const readPackageBytes = (path: string): Buffer<ArrayBuffer> =>
  readFileSync(packageUrl(path));

export const readPackageFile = (path: string): string => readPackageBytes(path).toString();
