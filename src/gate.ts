import { overloaded } from "./errors.js";

type Keys = readonly string[];

/** Lets a few tasks run at once and a few more wait. The rest are shed. */
export class Gate {
  /** The keys of each running task. */
  readonly #running: Keys[] = [];
  readonly #waiting: { keys: Keys; start(): void }[] = [];
  readonly #onIdle: (() => void)[] = [];

  /** Of the tasks that share a key, only `perKey` run at once. */
  constructor(
    private readonly what: string,
    private readonly concurrency: number,
    private readonly queue = Number.POSITIVE_INFINITY,
    private readonly perKey = concurrency,
  ) {}

  /** Throws at once, rather than rejecting, when there is no room. */
  run<T>(task: () => Promise<T>, keys: Keys = []): Promise<T> {
    if (this.#admits(keys)) {
      this.#running.push(keys);
      return this.#hold(task, keys);
    }
    if (this.#waiting.length >= this.queue) throw overloaded(this.what);
    return new Promise<void>((start) => this.#waiting.push({ keys, start })).then(() =>
      this.#hold(task, keys),
    );
  }

  async idle(): Promise<void> {
    if (this.#running.length > 0) await new Promise<void>((resolve) => this.#onIdle.push(resolve));
  }

  /** The oldest waiter keeps a place under each of its keys, or they might never be free together. */
  #admits(keys: Keys, isOldest = false): boolean {
    if (this.#running.length >= this.concurrency) return false;
    const reserved = isOldest ? undefined : this.#waiting[0]?.keys;
    return keys.every((key) => {
      const taken = this.#running.filter((held) => held.includes(key)).length;
      return taken + (reserved?.includes(key) ? 1 : 0) < this.perKey;
    });
  }

  async #hold<T>(task: () => Promise<T>, keys: Keys): Promise<T> {
    try {
      return await task();
    } finally {
      this.#running.splice(this.#running.indexOf(keys), 1);
      this.#startWaiting();
      if (this.#running.length === 0) for (const resolve of this.#onIdle.splice(0)) resolve();
    }
  }

  #startWaiting(): void {
    while (this.#running.length < this.concurrency) {
      const at = this.#waiting.findIndex(({ keys }, i) => this.#admits(keys, i === 0));
      const [next] = at < 0 ? [] : this.#waiting.splice(at, 1);
      if (!next) return;
      this.#running.push(next.keys);
      next.start();
    }
  }
}
