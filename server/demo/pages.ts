import type { RequestListener } from "node:http";
import { CONTENT_TYPES } from "../http/cached-response.js";
import { readPackageFile } from "../util/package-files.js";
import type { Mailbox } from "./mailbox.js";

export const DEMO_PAGES = {
  "list-post.html": "A blogger's list of ten films, to follow",
  "film-blog.html": "A film blog with the release list",
  "personal-blog.html": "A blog with one user's releases",
  "review.html": "A review with a follow button",
  "film-club.html": "A club with the interest manager",
  "cinema.html": "A cinema with the release browser",
  "no-build.html": "A page with an interface of its own, in htm",
  "mails.html": "The mails that it would have sent",
  "stubs.html": "The manager on the test stubs",
};

/** The server URL written in the demo pages' source, which is replaced with the real one. */
const PLACEHOLDER_SITE = "http://localhost:3000";

const FILES = new Map([
  ["/", "demo-pages/index.html"],
  ...[...Object.keys(DEMO_PAGES), "index.html", "demo.css"].map(
    (file) => [`/${file}`, `demo-pages/${file}`] as const,
  ),
  ["/stubs.js", "dist/demo/stubs.js"],
  ["/mockServiceWorker.js", "dist/demo/mockServiceWorker.js"],
]);

export function demoPages(site: string, mailbox: Mailbox): RequestListener {
  return (incoming, outgoing) => {
    const file = FILES.get(incoming.url?.replace(/\?.*/, "") ?? "");
    if (!file) return void outgoing.writeHead(404).end("There is no such demo page.");
    const type = file.endsWith(".js") ? "js" : file.endsWith(".css") ? "css" : "html";
    outgoing.writeHead(200, { "Content-Type": CONTENT_TYPES[type] });
    const text = readPackageFile(file).replaceAll(PLACEHOLDER_SITE, site);
    outgoing.end(text.replace('<div id="mails">', (start) => start + mailbox.toHtml()));
  };
}
