import { formJob } from "../http/form-job.js";
import { serveJob } from "../http/reader.js";
import { importJob } from "./import-job.js";
import { watchlistJob } from "./watchlist.js";

const JOBS = [watchlistJob, importJob, formJob];

/** Serves the job that the process's argument names. */
export function runTask(): void {
  const job = JOBS.find(({ name }) => name === process.argv[2]);
  if (!job) throw new Error(`The reader has no job "${process.argv[2]}".`);
  serveJob(job);
}
