// The entry of dist/reader.js, which http/reader.ts starts with a job's name.
import { imageJob } from "../catalogue/image-job.js";
import { formJob } from "../http/form-job.js";
import { serveJob } from "../http/reader.js";
import { importJob } from "./import-job.js";
import { watchlistJob } from "./watchlist.js";

const job = [watchlistJob, importJob, formJob, imageJob].find(
  ({ name }) => name === process.argv[2],
);
if (!job) throw new Error(`The reader has no job "${process.argv[2]}".`);
serveJob(job);
