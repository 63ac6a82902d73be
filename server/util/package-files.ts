import { readFileSync } from "node:fs";

// This file and the bundle that holds it, dist/cli.js, both lie one folder below the root.
const root = new URL("..", import.meta.url);

export const packageUrl = (path: string): URL => new URL(path, root);

export const readPackageBytes = (path: string): Buffer<ArrayBuffer> =>
  readFileSync(packageUrl(path));

export const readPackageFile = (path: string): string => readPackageBytes(path).toString();
