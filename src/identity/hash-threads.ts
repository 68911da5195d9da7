import { once } from "node:events";
import type { Worker } from "node:worker_threads";
import { startWorker } from "../worker.js";
import type { Guess } from "./hash-worker.js";

/** One for each guess, so that an unreadable hash fails alone. */
export type Results = PromiseSettledResult<boolean>[];

const IDLE_MS = 60_000;

/**
 * Checks passwords in threads that run at a lower priority than checks, which Node's own pool cannot.
 * There are as many as are used at once, and each ends when it has been idle for a while.
 */
export class HashThreads {
  readonly #idle: { worker: Worker; timer: NodeJS.Timeout }[] = [];

  async check(guesses: Guess[]): Promise<Results> {
    const rested = this.#idle.pop();
    clearTimeout(rested?.timer);
    const worker =
      rested?.worker ??
      startWorker("identity/hash-worker.js", { resourceLimits: { maxYoungGenerationSizeMb: 1 } });
    worker.ref();
    worker.postMessage(guesses);
    // A thread that fails has ended, and is not used again.
    const [results] = await once(worker, "message");
    worker.unref();
    this.#idle.push({
      worker,
      timer: setTimeout(() => this.#idle.shift()?.worker.terminate(), IDLE_MS).unref(),
    });
    return results;
  }

  async close(): Promise<void> {
    for (const { worker, timer } of this.#idle.splice(0)) {
      clearTimeout(timer);
      await worker.terminate();
    }
  }
}
