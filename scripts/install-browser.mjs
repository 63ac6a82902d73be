import { existsSync } from "node:fs";
import { findBrowser } from "./find-browser.mjs";
import { run } from "./run.mjs";

if (!findBrowser()) {
  console.log("No Chromium or Chrome found. Trying Playwright's download.");
  const downloaded = run("npx", "playwright-core", "install", "--no-shell", "chromium");
  if (process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
    if (downloaded) {
      run("npx", "playwright-core", "install-deps", "chromium");
    } else {
      console.log("The download failed. Installing Debian's chromium with apt.");
      process.env.DEBIAN_FRONTEND = "noninteractive";
      run("apt-get", "update", "-qq");
      run("apt-get", "install", "-y", "-qq", "chromium");
    }
  }
}

const browser = findBrowser();
if (!browser) {
  console.error("The tests need Chromium or Chrome. Install one, or set CHROME_PATH to it.");
  process.exit(1);
}
console.log(`Browser tests use ${browser}`);
