import { expect, test } from "vitest";

// A test file has no browser unless its name or folder says so, and this one's don't.
test("a test outside the browser project that reaches for the browser fails, and says how to name its file", async () => {
  await expect(import("../support/browser.js")).rejects.toThrow("must end in .browser.test.ts");
});
