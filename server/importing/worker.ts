// Entry point of dist/worker.js, which http/worker.ts starts with a job's name as its argument.
import { imageJob } from "../catalogue/image-job.js";
import { formJob } from "../http/form-job.js";
import { serveJob } from "../http/worker.js";
import { importJob } from "./import-job.js";
import { watchlistJob } from "./watchlist.js";

const job = [watchlistJob, importJob, formJob, imageJob].find(
  ({ name }) => name === process.argv[2],
);
if (!job) throw new Error(`The worker has no job "${process.argv[2]}".`);
serveJob(job);
