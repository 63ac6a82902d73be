import { readProjectFile } from "./files.js";
import { send } from "./http.js";

export const transcript = JSON.parse(readProjectFile("test/fixtures/classic-transcript.json"));

/** Sends a recorded request. `keys` are by login. */
export const replay = (site, keys, { as, method, path, type, body }) =>
  send(site + path, { method, body, key: keys[as], headers: type ? { "Content-Type": type } : {} });
