import { Gate } from "../gate.js";
import { HashThreads, type Results } from "./hash-threads.js";
import type { Guess } from "./hash-worker.js";

/** OWASP's Argon2id parameters: 19 MiB, two passes, one lane. */
export const ARGON2 = { memoryCost: 19_456, timeCost: 2, parallelism: 1 } as const;
const CURRENT = `$argon2id$v=19$m=${ARGON2.memoryCost},t=${ARGON2.timeCost},p=${ARGON2.parallelism}$`;

/** Costs what a real hash costs to check, and matches nothing. */
const DECOY = `${CURRENT}${"A".repeat(22)}$${"A".repeat(43)}`;

/** The same password typed on two keyboards is the same password (NIST 800-63B, 5.1.1.2). */
export function normalizePassword(password: string): string {
  return password.normalize("NFKC");
}

/** An outdated hash matched, and should be replaced now that the password is at hand. */
export type Verdict = "wrong" | "right" | "outdated";

/**
 * A hash empties the CPU's caches, and the rest of a login then costs a third as much again. So where one
 * thread does all the hashing, logins that are waiting anyway go to it together, and share that cost.
 */
const BATCH = 8;

interface Batch {
  guesses: Guess[];
  results: Promise<Results>;
}

/** Hashes passwords, a few at a time. */
export class Hasher {
  /**
   * Holds a whole login, so that a flood's store reads are bounded too. It sheds what would wait too long.
   * Its keys bound the guesses that are under way when a lock-out starts.
   */
  readonly logins: Gate;
  /** Verdicts that share a key take effect in turn, though a batch gives them all at once. */
  readonly verdicts = new Gate("verdicts", Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY, 1);
  readonly threads = new HashThreads();
  readonly #hashing: Gate;
  readonly #batchSize: number;
  /** The batch that is waiting for its turn. */
  #gathering: Batch | undefined;

  constructor({ concurrency, queue }: { concurrency: number; queue: number }) {
    this.#batchSize = concurrency === 1 ? BATCH : 1;
    // More than can hash, so that no core idles while logins wait for the store.
    this.logins = new Gate("logins", concurrency + 2 * this.#batchSize, queue, concurrency + 2);
    this.#hashing = new Gate("hashes", concurrency);
  }

  hash(password: string): Promise<string> {
    return this.#hashing.run(async () =>
      (await import("@node-rs/argon2")).hash(normalizePassword(password), ARGON2),
    );
  }

  /** Without a hash it takes as long and says no. */
  async verify(hash: string | undefined, password: string): Promise<Verdict> {
    const normal = normalizePassword(password);
    if (await this.#matches([hash ?? DECOY, normal])) return hash?.startsWith(CURRENT) ? "right" : "outdated";
    // An imported hash may be of the password as it was typed.
    return normal !== password && (await this.#matches([hash ?? DECOY, password])) ? "outdated" : "wrong";
  }

  async #matches(guess: Guess): Promise<boolean> {
    // An imported hash may take far longer, so it goes alone.
    const joins = guess[0].startsWith(CURRENT);
    let batch = joins ? this.#gathering : undefined;
    if (!batch || batch.guesses.length === this.#batchSize) {
      batch = this.#newBatch();
      if (joins) this.#gathering = batch;
    }
    const place = batch.guesses.push(guess) - 1;
    const result = (await batch.results)[place];
    if (result?.status !== "fulfilled") throw result?.reason;
    return result.value;
  }

  /** It starts no sooner than the next microtask, so that it can first be filled. */
  #newBatch(): Batch {
    const guesses: Guess[] = [];
    const start = (): Promise<Results> => {
      if (this.#gathering?.guesses === guesses) this.#gathering = undefined;
      return this.threads.check(guesses);
    };
    return { guesses, results: Promise.resolve().then(() => this.#hashing.run(start)) };
  }
}
