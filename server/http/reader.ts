// Whatever parses an upload runs in a child process. A thread would not do: one that passes its
// heap limit in a single allocation takes the whole server with it.

import { fork } from "node:child_process";
import type { FileFault } from "../../protocol/tables/error.js";
import { FileError, TooLargeError, UnavailableError } from "../errors/errors.js";
import { LIMITS, megabytes } from "../limits/limits.js";
import { Semaphore } from "../util/background.js";
import { packageUrl } from "../util/package-files.js";

export type Progress = (done: number, total: number) => void;

/** `importing/reader.ts` lists the jobs. Each keeps its output small, since the server takes it in. */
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

/** An error loses its class on the way between processes, so it travels as its place here. */
const ERRORS = [TooLargeError, FileError, UnavailableError, Error];

interface Failure {
  errorIndex: number;
  text: string;
  fault: FileFault | undefined;
}

type Message<Output> = { progress: Parameters<Progress> } | { output: Output } | Failure;

const LONGEST_LOG = 4000;

function toError({ errorIndex, text, fault }: Failure): Error {
  const error = new (ERRORS[errorIndex] ?? Error)(text);
  return fault ? Object.assign(error, { fault }) : error;
}

/** Settles only when the process is gone, and its memory with it. */
function runInChild<Input, Output>(
  { name, seconds, heapBytes }: Job<Input, Output>,
  input: Input,
  onProgress?: Progress,
  signal?: AbortSignal,
): Promise<Output> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const child = fork(packageUrl("dist/reader.js"), [name], {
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
      // V8's own words are the only sign that tells a full heap from another crash.
      else if (log.includes("out of memory"))
        reject(overLimit(`${megabytes(heapBytes)} of memory`));
      else reject(new Error(`The reader ended with ${killedBy ?? code}, and no result. ${log}`));
    });
    child.on("message", (message: Message<Output>) => {
      if ("progress" in message) onProgress?.(...message.progress);
      else if ("output" in message) end(() => resolve(message.output));
      else fail(toError(message));
    });
    child.stderr?.on("data", (text) => {
      log = (log + text).slice(0, LONGEST_LOG);
    });
    // If this fails the process has ended, and "close" says why.
    child.once("spawn", () => child.send({ input }, () => {}));
  });
}

const readers = new Semaphore(LIMITS.readersAtOnce);

/** Waits for a free reader, and keeps it until `work` ends. The signal stops the wait or the job. */
export const withReader = <T>(
  signal: AbortSignal | undefined,
  work: (run: RunJob) => Promise<T>,
): Promise<T> =>
  readers.run(
    () => work((job, input, onProgress) => runInChild(job, input, onProgress, signal)),
    signal,
  );

/** The child's side. */
export function serveJob(job: Job<unknown, unknown>): void {
  const send = (message: Message<unknown>): void => void process.send?.(message);
  // Ctrl-C reaches every process of the group, but a server that stops finishes its requests first.
  for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => {});
  process.on("disconnect", () => process.exit());
  process.on("message", async ({ input }: { input: unknown }) => {
    try {
      send({ output: await job.run(input, (...progress) => send({ progress })) });
    } catch (error) {
      const errorIndex = ERRORS.findIndex((kind) => error instanceof kind);
      const text = error instanceof Error ? error.message : `${error}`;
      const fault =
        error instanceof FileError || error instanceof TooLargeError ? error.fault : undefined;
      send({ errorIndex, text: text.slice(0, LONGEST_LOG), fault });
    }
  });
}
