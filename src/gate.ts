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

  #admits(keys: Keys): boolean {
    return (
      this.#running.length < this.concurrency &&
      keys.every((key) => this.#running.filter((held) => held.includes(key)).length < this.perKey)
    );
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
      const at = this.#waiting.findIndex(({ keys }) => this.#admits(keys));
      const [next] = at < 0 ? [] : this.#waiting.splice(at, 1);
      if (!next) return;
      this.#running.push(next.keys);
      next.start();
    }
  }
}
