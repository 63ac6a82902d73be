// Entry point of a published releases.js. The file may be weeks old, so it contains more rows than
// it shows.
import type { ReleaseList } from "../../protocol/release-list/release-script.js";
import { localToday } from "../../protocol/util/days.js";
import { buildList } from "./build-list.js";
import { addCredit } from "./credit.js";
import { ownTags } from "./own-tags.js";
import { showList } from "./show-list.js";
import { writeList } from "./write-list.js";

declare const RELEASE_LIST: ReleaseList;

const { rows, credit, creditText, limit } = RELEASE_LIST;
const today = localToday();
const upcoming = rows.filter(([day]) => day >= today).slice(0, limit);

for (const tag of ownTags())
  addCredit(showList(tag, buildList(upcoming, tag), writeList), upcoming[0] && credit, creditText);
