// Uploads are parsed in a worker, which is a child process. A thread is not enough: one that
// exceeds its heap limit in a single allocation crashes the whole server.

import { fork } from "node:child_process";
import type { FileProblem } from "../../protocol/tables/error.js";
import { Semaphore } from "../background/tasks.js";
import { FileError, TooLargeError, UnavailableError } from "../errors/errors.js";
import { LIMITS, megabytes } from "../limits/limits.js";
import { packageUrl } from "../util/package-files.js";

export type Progress = (done: number, total: number) => void;

/**
 * A task that runs in a worker. Jobs are registered in `importing/worker.ts`. A job's output must
 * be small, because it is copied into the server process.
 */
export interface Job<Input, Output> {
  name: string;
  seconds: number;
  heapBytes: number;
  run(input: Input, onProgress: Progress): Promise<Output>;
}

type RunJob = <Input, Output>(
  job: Job<Input, Output>,
  input: Input,
  onProgress?: Progress,
) => Promise<Output>;

/**
 * An error loses its class when sent between processes, so the class is sent as an index into this
 * list.
 */
const ERRORS = [TooLargeError, FileError, UnavailableError, Error];

interface Failure {
  errorIndex: number;
  text: string;
  problem: FileProblem | undefined;
}

type Message<Output> = { progress: Parameters<Progress> } | { output: Output } | Failure;

const MAX_LOG_LENGTH = 4000;

function toError({ errorIndex, text, problem }: Failure): Error {
  const error = new (ERRORS[errorIndex] ?? Error)(text);
  return problem ? Object.assign(error, { problem }) : error;
}

/**
 * Runs a job in a new worker. The promise settles only after the process has exited and freed its
 * memory.
 */
function runInWorker<Input, Output>(
  { name, seconds, heapBytes }: Job<Input, Output>,
  input: Input,
  onProgress?: Progress,
  signal?: AbortSignal,
): Promise<Output> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const child = fork(packageUrl("dist/worker.js"), [name], {
      execArgv: [`--max-old-space-size=${heapBytes / 2 ** 20}`, "--max-semi-space-size=4"],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    let settle: (() => void) | undefined;
    let log = "";
    function end(outcome: () => void): void {
      settle ??= outcome;
      child.kill("SIGKILL");
    }
    const fail = (error: unknown): void => end(() => reject(error));
    const overLimit = (limit: string): Error =>
      new TooLargeError(
        `Reading the file needs more than the limit of ${limit}. Send it as CSV, or in parts.`,
      );
    const onAbort = (): void => fail(signal?.reason);
    const timer = setTimeout(() => fail(overLimit(`${seconds} seconds`)), seconds * 1000);
    signal?.addEventListener("abort", onAbort);

    child.on("error", fail);
    child.on("close", (code, killedBy) => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", onAbort);
      if (settle) settle();
      // V8's message on stderr is the only way to distinguish a full heap from another crash.
      else if (log.includes("out of memory"))
        reject(overLimit(`${megabytes(heapBytes)} of memory`));
      else reject(new Error(`The worker ended with ${killedBy ?? code}, and no result. ${log}`));
    });
    child.on("message", (message: Message<Output>) => {
      if ("progress" in message) onProgress?.(...message.progress);
      else if ("output" in message) end(() => resolve(message.output));
      else fail(toError(message));
    });
    child.stderr?.on("data", (text) => {
      log = (log + text).slice(0, MAX_LOG_LENGTH);
    });
    // Ignore a send error: it means that the process has exited, and the "close" handler reports
    // why.
    child.once("spawn", () => child.send({ input }, () => {}));
  });
}

const workers = new Semaphore(LIMITS.readersAtOnce);

/**
 * Waits for a free worker slot, and holds it until `work` finishes. The signal cancels the wait or
 * the running job.
 */
export const withWorker = <T>(
  signal: AbortSignal | undefined,
  work: (run: RunJob) => Promise<T>,
): Promise<T> =>
  workers.run(
    () => work((job, input, onProgress) => runInWorker(job, input, onProgress, signal)),
    signal,
  );

/** Runs inside the worker: receives the job's input, and sends back its progress and result. */
export function serveJob(job: Job<unknown, unknown>): void {
  const send = (message: Message<unknown>): void => void process.send?.(message);
  // Ignore termination signals. Ctrl-C reaches the whole process group, but the server finishes its
  // in-flight requests before it stops.
  for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => {});
  process.on("disconnect", () => process.exit());
  process.on("message", async ({ input }: { input: unknown }) => {
    try {
      send({ output: await job.run(input, (...progress) => send({ progress })) });
    } catch (error) {
      const errorIndex = ERRORS.findIndex((kind) => error instanceof kind);
      const text = error instanceof Error ? error.message : `${error}`;
      const problem =
        error instanceof FileError || error instanceof TooLargeError ? error.problem : undefined;
      send({ errorIndex, text: text.slice(0, MAX_LOG_LENGTH), problem });
    }
  });
}
