// The thread behind hash-threads.ts. It answers each list of guesses with whether each matches.
import { parentPort } from "node:worker_threads";
import { yieldToChecks } from "../worker.js";

export type Guess = [hash: string, password: string];

async function matches([hash, password]: Guess): Promise<boolean> {
  return hash.startsWith("$2")
    ? (await import("@node-rs/bcrypt")).verifySync(password, hash)
    : (await import("@node-rs/argon2")).verifySync(hash, password);
}

yieldToChecks();
parentPort?.on("message", async (guesses: Guess[]) => {
  parentPort?.postMessage(await Promise.allSettled(guesses.map(matches)));
});
