import type { LeanClient } from "../../sdk/index.js";

/** A file can take far longer to send and to read than any other request. */
export const forUploads = (client: LeanClient): LeanClient => client.with({ timeout: 60_000 });
