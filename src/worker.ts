import { createRequire } from "node:module";
import { constants, setPriority } from "node:os";
import { Worker, type WorkerOptions } from "node:worker_threads";

/** Starts a thread on a module under src/. Threads always run the built file, in tests too. */
export function startWorker(path: string, options: WorkerOptions = {}): Worker {
  return new Worker(createRequire(import.meta.url).resolve(`#built/${path}`), { execArgv: [], ...options });
}

/** Lowers a thread's priority, by default the caller's, so that the thread that answers checks goes first. */
export function yieldToChecks(thread = 0): void {
  try {
    // Linux keeps a priority for each thread; elsewhere this would slow the whole process.
    if (process.platform === "linux") setPriority(thread, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // The process already runs lower than that.
  }
}
