// The entry of /releases.js?look=. The server puts the data in place of RELEASE_LIST.
import type { LookList } from "../../protocol/release-list/looks.js";
import { showLook } from "./show-look.js";

declare const RELEASE_LIST: LookList;

const { rows, statesEndAt, ...settings } = RELEASE_LIST;
// Through `window`, since a page may have a `Date` of its own.
const isStale = statesEndAt !== undefined && window.Date.now() >= statesEndAt;

showLook(isStale ? rows.map((row) => ({ ...row, state: undefined })) : rows, settings);
