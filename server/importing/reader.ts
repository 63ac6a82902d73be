// The entry of dist/reader.js, which http/reader.ts starts for each upload.
import { runTask } from "./worker.js";

runTask();
