// Entry point of /releases.js when the data's source must be credited.
import type { ReleaseList } from "../../protocol/release-list/release-script.js";
import { buildList } from "./build-list.js";
import { addCredit } from "./credit.js";
import { ownTags } from "./own-tags.js";
import { showList } from "./show-list.js";
import { writeList } from "./write-list.js";

declare const RELEASE_LIST: ReleaseList;

const { rows, credit, creditText } = RELEASE_LIST;
for (const tag of ownTags())
  addCredit(showList(tag, buildList(rows, tag), writeList), credit, creditText);
