import { CACHING, type Extension, SharedAnswer } from "./http/answers.js";
import type { Route, Routes } from "./http/visit.js";
import { readPackageFile } from "./package-files.js";

function file(path: string, extension: Extension): Route {
  let answer: SharedAnswer | undefined;
  return {
    GET(visit) {
      answer ??= new SharedAnswer(readPackageFile(`dist/${path}`), extension, CACHING.file);
      return answer.respondTo(visit);
    },
  };
}

export const fileRoutes: Routes = {
  "/widgets/releases.js": file("widgets/releases.js", "js"),
  "/widgets/interest-manager.js": file("widgets/interest-manager.js", "js"),
  "/widgets/release-browser.js": file("widgets/release-browser.js", "js"),
  "/assets/pages.css": file("assets/pages.css", "css"),
  "/assets/embed.js": file("assets/embed.js", "js"),
  "/assets/hand-over.js": file("assets/hand-over.js", "js"),
};
