// Entry point of /releases.js. The server replaces RELEASE_LIST with the data.
import type { ReleaseList } from "../../protocol/release-list/release-script.js";
import { buildList } from "./build-list.js";
import { ownTags } from "./own-tags.js";
import { showList } from "./show-list.js";
import { writeList } from "./write-list.js";

declare const RELEASE_LIST: ReleaseList;

for (const tag of ownTags()) showList(tag, buildList(RELEASE_LIST.rows, tag), writeList);
