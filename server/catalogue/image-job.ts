import type { Context } from "hono";
import { disconnectSignal } from "../http/disconnect.js";
import { type Job, withWorker } from "../http/worker.js";
import { LIMITS } from "../limits/limits.js";
import { cleanImage, type Image } from "./image-types.js";

export const imageJob: Job<Buffer, Image> = {
  name: "image",
  seconds: LIMITS.readerSeconds,
  heapBytes: LIMITS.readerHeapBytes,
  run: async (bytes) => cleanImage(bytes),
};

export const readImage = (c: Context, bytes: Buffer): Promise<Image> =>
  withWorker(disconnectSignal(c), (run) => run(imageJob, bytes));
