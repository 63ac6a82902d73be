import { type Handler, Hono } from "hono";
import { readPackageBytes } from "../util/package-files.js";
import { showAccentSheet } from "./accent-sheet.js";
import { CACHING, CachedResponse, type Extension } from "./cached-response.js";
import { messagesQuery, showMessages } from "./messages.js";
import { query } from "./validators.js";

/**
 * Creates a handler that serves a file from dist/. The file is read on the first request and then
 * cached.
 */
function builtFile(name: string, extension: Extension, { hasBrotli = false } = {}): Handler {
  let response: CachedResponse | undefined;
  return (c) => {
    if (!response) {
      response = new CachedResponse(readPackageBytes(`dist/${name}`), extension, CACHING.file);
      if (hasBrotli) response.withBrotli(readPackageBytes(`dist/${name}.br`));
    }
    return response.respond(c);
  };
}

/** The scripts that other sites embed: files in dist/, keyed by URL path. */
const EMBEDS = {
  "/sdk.js": "browser/sdk.js",
  "/widgets/standalone.js": "widgets/standalone.js",
  "/widgets/elements.js": "widgets/elements.js",
  "/widgets/releases.js": "widgets/releases.js",
  "/widgets/list.js": "widgets/list.js",
  "/widgets/list-follow.js": "widgets/list-follow.js",
  "/widgets/interest-manager.js": "widgets/interest-manager.js",
  "/widgets/release-browser.js": "widgets/release-browser.js",
  "/widgets/follow.js": "widgets/follow.js",
};

export const staticFiles = new Hono()
  .get("/messages.json", query(messagesQuery), showMessages)
  .get("/assets/accent.css", showAccentSheet)
  .get("/assets/frame.css", builtFile("assets/frame.css", "css"))
  .get("/assets/frame.js", builtFile("assets/frame.js", "js"))
  .get("/assets/pages.css", builtFile("assets/pages.css", "css"))
  .get("/assets/embed.js", builtFile("assets/embed.js", "js"))
  .get("/assets/time-zone.js", builtFile("assets/time-zone.js", "js"))
  .get("/assets/hand-over.js", builtFile("assets/hand-over.js", "js"));

for (const [path, name] of Object.entries(EMBEDS)) {
  staticFiles.get(path, builtFile(name, "js", { hasBrotli: true }));
  staticFiles.get(`${path}.map`, builtFile(`${name}.map`, "json"));
}
