// Runs before each test file. Files share a worker, so none may leave a changed global behind.
import { afterAll, afterEach, vi } from "vitest";
import { DEFAULT_NAME, setBranding } from "../../server/language/branding.js";

afterEach(() => {
  vi.useRealTimers();
  setBranding({ name: DEFAULT_NAME });
});

// Hono's Node adapter replaces both classes when a server starts.
const { Request, Response } = globalThis;
afterAll(() => {
  Object.defineProperties(globalThis, {
    Request: { value: Request },
    Response: { value: Response },
  });
});
