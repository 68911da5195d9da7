import type { Clock } from "../clock.js";
import { messageOf } from "../errors.js";
import type { Logger } from "../log.js";
import { repeat, serial } from "../tasks.js";
import type { EventDraft } from "./event.js";

export interface TimedDraft extends EventDraft {
  time: number;
}

export interface BufferOptions {
  /** Events held at most. */
  size: number;
  /** Events written a second at most, so that a storm of denials cannot starve checks. */
  rate: number;
  clock: Clock;
  log: Logger;
  write(events: TimedDraft[]): Promise<unknown>;
}

const TICK_MS = 250;
const COUNT_MS = 5000;
const MAX_BATCH = 500;

/** Takes events off the hot path. What does not fit is counted, and the count is recorded. */
export class AuditBuffer {
  /** Since the start, for metrics. */
  dropped = 0;
  #events: TimedDraft[] = [];
  /** By tenant, then "type reason". Callers pass only known tenants and fixed words. */
  #counts = new Map<string, Map<string, number>>();
  #countedAt: number;
  #failing = false;
  readonly #inOrder = serial();
  readonly #stop: () => Promise<void>;

  constructor(private readonly options: BufferOptions) {
    this.#countedAt = options.clock.elapsed();
    const tick = async (): Promise<void> => {
      const withCounts = options.clock.elapsed() - this.#countedAt >= COUNT_MS;
      await this.#write(Math.ceil((options.rate * TICK_MS) / 1000), withCounts);
      this.#failing = false;
    };
    this.#stop = repeat(TICK_MS, tick, (error) => {
      if (!this.#failing)
        options.log.warn("cannot write audit events; holding them", { cause: messageOf(error) });
      this.#failing = true;
    });
  }

  get waiting(): number {
    return this.#events.length;
  }

  /** False when the buffer is full. The loss is counted, so the caller need not build the event. */
  hasRoom(tenant: string): boolean {
    if (this.#events.length < this.options.size) return true;
    this.dropped++;
    this.count(tenant, "audit.overflow");
    return false;
  }

  record(draft: EventDraft, time = this.options.clock.now()): void {
    const { type, tenant, actor, target, sessionId, ip, requestId, details } = draft;
    // Not a spread, whose every copy V8 would give a shape of its own, twice as large as the event.
    if (this.hasRoom(tenant))
      this.#events.push({ type, tenant, actor, target, sessionId, ip, requestId, details, time });
  }

  /** For what anonymous callers can cause at will: one event for each interval, with a count. */
  count(tenant: string, type: string, reason = "", amount = 1): void {
    let counts = this.#counts.get(tenant);
    if (!counts) {
      counts = new Map();
      this.#counts.set(tenant, counts);
    }
    const key = reason === "" ? type : `${type} ${reason}`;
    counts.set(key, (counts.get(key) ?? 0) + amount);
  }

  /** Writes all that is held now. */
  flush(): Promise<void> {
    return this.#write(Number.POSITIVE_INFINITY, true);
  }

  async close(): Promise<void> {
    await this.#stop();
    await this.flush();
  }

  #write(limit: number, withCounts: boolean): Promise<void> {
    return this.#inOrder(async () => {
      if (withCounts) this.#queueCounts();
      for (let left = Math.min(limit, this.#events.length); left > 0; left -= MAX_BATCH) {
        const batch = this.#events.slice(0, Math.min(left, MAX_BATCH));
        await this.options.write(batch);
        this.#events.splice(0, batch.length);
      }
    });
  }

  #queueCounts(): void {
    // During an outage the counts keep adding up where they are, so the buffer stays bounded.
    if (this.#failing && this.#events.length >= this.options.size) return;
    const time = this.options.clock.now();
    for (const [tenant, counts] of this.#counts) {
      for (const [key, count] of counts) {
        const [type = key, reason] = key.split(" ");
        this.#events.push({ type, tenant, time, details: reason ? { count, reason } : { count } });
      }
    }
    this.#counts = new Map();
    this.#countedAt = this.options.clock.elapsed();
  }
}
