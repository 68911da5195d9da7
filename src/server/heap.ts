// Suits V8's collector to a large heap that seldom changes, beside many short calls. Node's own flags win.
import { existsSync, readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { yieldToChecks } from "../worker.js";

/** Each HTTP/2 call leaves its headers in the old heap, and they hold twice as much again outside it. */
const GARBAGE_BYTES = 32 * 2 ** 20;
const GROWTH_PERCENT = { least: 15, most: 30 };
const REVIEW_MS = 5000;
const THREADS = "/proc/self/task";

function setFlag(flag: string): void {
  const given = process.execArgv.join(" ").replaceAll("_", "-");
  if (!given.includes(flag.replace(/^no-|=.*/g, ""))) setFlagsFromString(`--${flag}`);
}

/** Left alone, the heap grows to four times what is in use before it is collected. */
export function limitHeapGrowth(): void {
  const review = (): void => {
    const percent = Math.round((100 * GARBAGE_BYTES) / getHeapStatistics().used_heap_size);
    setFlag(`heap-growing-percent=${Math.min(Math.max(percent, GROWTH_PERCENT.least), GROWTH_PERCENT.most)}`);
  };
  review();
  setInterval(review, REVIEW_MS).unref();
}

/** On one core, V8's four marking threads would leave checks a fifth of it. Call it before the store's thread starts. */
export function subdueHelperThreads(): void {
  if (availableParallelism() > 1 || !existsSync(THREADS)) return;
  const threads = readdirSync(THREADS).map(Number);
  // Otherwise these are the ids of another namespace.
  if (!threads.includes(process.pid)) return;
  for (const thread of threads) if (thread !== process.pid) yieldToChecks(thread);
}

/** Call it once the policy is in memory: loading is faster without it. */
export function expectShortCalls(): void {
  // Else V8 may take a kind of object for long-lived, and each one then drags a whole call into the old heap.
  setFlag("no-allocation-site-pretenuring");
  // On one core, helper threads only take turns with the thread that waits for them.
  if (availableParallelism() === 1) setFlag("no-parallel-scavenge");
}
