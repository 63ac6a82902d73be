import { existsSync, readFileSync } from "node:fs";

/** This code runs both from server/ and from the bundle in dist/, which lie at different depths. */
const findRoot = (folder: URL): URL =>
  folder.pathname === "/" || existsSync(new URL("package.json", folder))
    ? folder
    : findRoot(new URL("..", folder));

const root = findRoot(new URL(".", import.meta.url));

export const packageUrl = (path: string): URL => new URL(path, root);

export const readPackageBytes = (path: string): Buffer<ArrayBuffer> =>
  readFileSync(packageUrl(path));

export const readPackageFile = (path: string): string => readPackageBytes(path).toString();
