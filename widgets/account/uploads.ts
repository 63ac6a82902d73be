import type { MovieListClient } from "../../sdk/index.js";

/** Returns a client with a longer timeout, since uploading and parsing a file can be slow. */
export const forUploads = (client: MovieListClient): MovieListClient =>
  client.with({ timeout: 60_000 });
