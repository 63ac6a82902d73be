import { startFollowing } from "./following.js";
import { listWidget } from "./widget.js";

/** The list for bundles that have the code for following anyway. */
export const releaseList = /* @__PURE__ */ listWidget(async () => ({ startFollowing }));
