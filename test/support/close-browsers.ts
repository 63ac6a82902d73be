// Runs before each browser test file. A hook in browser.ts would reach only a worker's first file.
import { afterAll } from "vitest";
import { closeBrowsers } from "./browser.js";

afterAll(closeBrowsers);
