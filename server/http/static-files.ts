import { type Handler, Hono } from "hono";
import { readPackageBytes, readPackageFile } from "../package-files.js";
import { CACHING, CachedResponse, type Extension } from "./cached-response.js";

/** Sends the file of dist/ that has the route's path. It is read once, when first asked for. */
function builtFile(extension: Extension, { hasBrotli = false } = {}): Handler {
  const answers = new Map<string, CachedResponse>();
  return (c) => {
    const path = `dist${c.req.path}`;
    let answer = answers.get(path);
    if (!answer) {
      answer = new CachedResponse(readPackageFile(path), extension, CACHING.file);
      if (hasBrotli) answer.withBrotli(readPackageBytes(`${path}.br`));
      answers.set(path, answer);
    }
    return answer.respond(c);
  };
}

const widget = builtFile("js", { hasBrotli: true });

export const staticFiles = new Hono()
  .get("/sdk.js", widget)
  .get("/widgets/releases.js", widget)
  .get("/widgets/interest-manager.js", widget)
  .get("/widgets/release-browser.js", widget)
  .get("/widgets/follow.js", widget)
  .get("/assets/frame.css", builtFile("css"))
  .get("/assets/frame.js", builtFile("js"))
  .get("/assets/pages.css", builtFile("css"))
  .get("/assets/embed.js", builtFile("js"))
  .get("/assets/hand-over.js", builtFile("js"));
