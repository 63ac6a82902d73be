// Entry point of /releases.js?look=. The server replaces RELEASE_LIST with the data.
import type { LookList } from "../../protocol/release-list/looks.js";
import { showLook } from "./show-look.js";

declare const RELEASE_LIST: LookList;

const { rows, statesEndAt, ...settings } = RELEASE_LIST;
// Use `window.Date`, since a page may declare its own `Date`.
const isStale = statesEndAt !== undefined && window.Date.now() >= statesEndAt;

showLook(isStale ? rows.map((row) => ({ ...row, state: undefined })) : rows, settings);
