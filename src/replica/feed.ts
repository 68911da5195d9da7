import { setTimeout as sleep } from "node:timers/promises";
import { PosternError } from "../errors.js";
import type { Logger } from "../log.js";
import type { LogEntry, Revision, Store } from "../store/port.js";
import { serial, shared, within } from "../tasks.js";
import type { Replica } from "./replica.js";
import { isBefore } from "./revision.js";

/** Where changes come from: the store, or a follower's upstream. */
export type Source = Pick<Store, "head" | "changes" | "watch" | "snapshot">;

const CATCH_UP_MS = 1000;
/** Between reads for a revision that the source does not have, so made-up ones cannot load it. */
const POLL_MS = 25;
/** How long the stream may trail a poll before it counts as silent. */
const SILENCE_MS = 500;

function behind(): PosternError {
  return new PosternError("unavailable", "BEHIND", "this instance could not catch up within a second");
}

/** Fills the replica, in order. The source's stream makes it fast; reading the log makes it right. */
export class Feed {
  /** True from finding that the log cannot be followed until a snapshot is loaded. */
  lost = true;
  readonly #inOrder = serial();
  #stopWatching: (() => void) | undefined;
  #heard = 0;
  #silenceCheck: NodeJS.Timeout | undefined;

  constructor(
    private readonly source: Source,
    private readonly replica: Replica,
    private readonly log: Logger,
  ) {}

  async start(): Promise<void> {
    await this.#inOrder(() => this.#reload());
    this.#watch();
  }

  /** Resolves once the replica has all that was committed before the call. Callers share reads. */
  readonly sync = shared(async () => this.advanceTo(await this.source.head()));

  readonly #poll = shared(async () => {
    await this.sync();
    await sleep(POLL_MS);
  });

  /** `sync` for a caller who is waiting for an answer. */
  syncPromptly(): Promise<void> {
    return within(CATCH_UP_MS, this.sync(), behind);
  }

  /** Waits for a revision that a caller names, which may not exist. */
  async reach(revision: Revision): Promise<void> {
    const reached = (): boolean => !isBefore(this.replica.revision, revision);
    if (reached()) return;
    let waiting = true;
    let unsubscribe = (): void => {};
    const arrival = new Promise<void>((resolve) => {
      unsubscribe = this.replica.subscribe(() => reached() && resolve());
    });
    const polling = async (): Promise<void> => {
      while (waiting && !reached()) await this.#poll().catch(() => sleep(POLL_MS));
    };
    try {
      await within(CATCH_UP_MS, Promise.race([arrival, polling()]), behind);
    } finally {
      waiting = false;
      unsubscribe();
    }
  }

  /** Reads the log up to a revision that the source is known to have. */
  async advanceTo(target: Revision): Promise<void> {
    // A large entry that is being applied would otherwise be read again meanwhile.
    if (isBefore(this.replica.revision, target)) await this.#inOrder(async () => {});
    while (isBefore(this.replica.revision, target) || this.lost) {
      const from = this.replica.revision;
      // Read outside the queue: a read that hangs must not hold up entries from the stream.
      const entries = this.lost ? "gone" : await this.source.changes(from);
      if (entries === "gone") {
        await this.#inOrder(async () => (this.replica.revision === from ? this.#reload() : undefined));
      } else {
        for (const entry of entries) await this.offer(entry);
        this.#expectToHear(this.replica.revision.seq);
      }
      if (this.replica.revision === from) throw behind();
    }
  }

  /** Applies the entry if it is the next one. Offering one twice is harmless. */
  offer(entry: LogEntry): Promise<void> {
    return this.#inOrder(async () => {
      const { epoch, seq } = this.replica.revision;
      if (entry.epoch !== epoch || entry.seq !== seq + 1 || this.lost) return;
      try {
        await this.replica.apply(entry);
      } catch (error) {
        // Half an entry may be in memory, so nothing is answered from it.
        this.lost = true;
        throw error;
      }
    });
  }

  stop(): void {
    clearTimeout(this.#silenceCheck);
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }

  async #reload(): Promise<void> {
    if (!this.lost) this.log.warn("the change log cannot be followed; loading a snapshot");
    this.lost = true;
    await this.replica.load(this.source);
    this.lost = false;
    this.#heard = this.replica.revision.seq;
  }

  #watch(): void {
    this.#stopWatching = this.source.watch((entry) => {
      this.#heard = entry?.seq ?? Number.POSITIVE_INFINITY;
      this.#follow(entry).catch((error) => this.log.debug("could not follow a change", { error }));
    });
  }

  async #follow(entry: LogEntry | undefined): Promise<void> {
    if (entry) await this.offer(entry);
    if (!entry || isBefore(this.replica.revision, entry)) await this.sync();
    this.#heard = Math.min(this.#heard, this.replica.revision.seq);
  }

  /** After a failover the driver's stream can stay open and say nothing, so it is replaced. */
  #expectToHear(seq: number): void {
    if (this.#silenceCheck || !this.#stopWatching) return;
    this.#silenceCheck = setTimeout(() => {
      this.#silenceCheck = undefined;
      if (this.#heard >= seq) return;
      this.log.info("the change stream fell silent; opening a new one");
      this.#stopWatching?.();
      this.#watch();
    }, SILENCE_MS).unref();
  }
}
