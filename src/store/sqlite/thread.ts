import { PosternError } from "../../errors.js";
import type { Logger } from "../../log.js";
import { startWorker } from "../../worker.js";
import { unavailable } from "../failures.js";
import type { Operations, Reply, Request } from "./worker.js";

export interface Thread {
  call<K extends keyof Operations>(
    operation: K,
    ...parameters: Parameters<Operations[K]>
  ): Promise<ReturnType<Operations[K]>>;
  /** Ending the thread closes its connections and so frees the data directory. */
  stop(): Promise<void>;
}

/** Starts the thread that owns the database. It answers calls in the order that they were made. */
export function startThread(log: Logger): Thread {
  const worker = startWorker("store/sqlite/worker.js", { resourceLimits: { maxYoungGenerationSizeMb: 2 } });
  const waiting: { resolve(result: never): void; reject(error: Error): void }[] = [];
  let stopped = false;
  // The calls of one tick cross together: waking the thread costs more than a read.
  const unsent: Request[] = [];
  const send = (): void => worker.postMessage(unsent.splice(0));
  worker.on("message", (replies: Reply[]) => {
    for (const reply of replies) {
      const caller = waiting.shift();
      if ("failure" in reply) caller?.reject(new PosternError(...reply.failure));
      else caller?.resolve(reply.result as never);
    }
    if (waiting.length === 0 && !stopped) worker.unref();
  });
  worker.on("error", (error) => log.error("the SQLite thread failed", { error }));
  worker.on("exit", () => {
    stopped = true;
    for (const caller of waiting.splice(0)) caller.reject(unavailable("the store is closed"));
  });
  return {
    call: (...request) =>
      new Promise((resolve, reject) => {
        if (stopped) throw unavailable("the store is closed");
        if (unsent.push(request) === 1) process.nextTick(send);
        if (waiting.push({ resolve, reject }) === 1) worker.ref();
      }),
    async stop() {
      stopped = true;
      worker.ref();
      await worker.terminate();
    },
  };
}
