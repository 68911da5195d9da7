import { setTimeout as sleep } from "node:timers/promises";
import { hasReason, overloaded } from "../errors.js";
import { inSlices } from "../slices.js";
import type { AuditRecord, Commit, Revision, Store } from "../store/port.js";
import { type ChainHead, headAt, linked, newChain } from "./chain.js";
import type { StampedEvent } from "./event.js";

export type Pending = Omit<Commit, "events"> & { events: StampedEvent[] };

interface Waiter {
  commit: Pending;
  resolve(revision: Revision | undefined): void;
  reject(error: unknown): void;
}

export interface LaneParts {
  store: Pick<Store, "commit">;
  chainKey(): Uint8Array;
  newWriterId(): string;
  /** Told of events once they are durable. */
  recorded?: ((events: AuditRecord[]) => void) | undefined;
  /** Its commits take turns with those of other instances. */
  contended?: boolean;
  /** Runs after each commit, before its callers resume. */
  committed?(commit: Commit, revision: Revision): void;
}

const MAX_GROUP_ITEMS = 1000;
const MAX_WAITING = 10_000;
const SLOW_MS = 20;
const LINGER_MS = 70;

/** Sends commits one at a time; those that waited go out together. Its events form one hash chain. */
export class Lane {
  #waiting: Waiter[] = [];
  #running: Promise<void> | undefined;
  #head: ChainHead;

  constructor(private readonly parts: LaneParts) {
    this.#head = newChain(parts.newWriterId());
  }

  send(commit: Pending): Promise<Revision | undefined> {
    return new Promise((resolve, reject) => {
      if (this.#waiting.length >= MAX_WAITING) throw overloaded("writes");
      this.#waiting.push({ commit, resolve, reject });
      this.#running ??= this.#drain();
    });
  }

  async idle(): Promise<void> {
    await this.#running;
  }

  async #drain(): Promise<void> {
    // Callers that were woken together then go out together.
    await Promise.resolve();
    while (this.#waiting.length > 0) {
      const group = this.#nextGroup();
      const start = performance.now();
      await this.#commit(group);
      const tookMs = performance.now() - start;
      // Turns are scarce, so the next waits for the callers just answered rather than go to the first alone.
      if (this.parts.contended && tookMs > SLOW_MS && group.length + this.#waiting.length > 2)
        await sleep(Math.min(tookMs, LINGER_MS));
    }
    this.#running = undefined;
  }

  /** Stops at the first commit that cannot join, so order is kept. */
  #nextGroup(): Waiter[] {
    const touched = new Set<string>();
    let items = 0;
    let size = 0;
    for (const { commit } of this.#waiting) {
      items += commit.writes.length + commit.events.length;
      if (items > MAX_GROUP_ITEMS) break;
      const keys = commit.writes.map(({ kind, tenant, key }) => `${kind}\0${tenant}\0${key}`);
      if (commit.basedOn) keys.push("guarded");
      if (keys.some((key) => touched.has(key))) break;
      for (const key of keys) touched.add(key);
      size++;
    }
    return this.#waiting.splice(0, Math.max(size, 1));
  }

  async #commit(group: Waiter[]): Promise<void> {
    try {
      const revision = await this.#write(group.map(({ commit }) => commit));
      for (const waiter of group) waiter.resolve(revision);
    } catch (error) {
      if (!hasReason(error, "CONFLICT")) {
        // It may have landed, so its positions must never be used again.
        this.#head = newChain(this.parts.newWriterId());
        // Those behind it would each wait out the same outage.
        const behind = hasReason(error, "STORE_UNAVAILABLE") ? this.#waiting.splice(0) : [];
        for (const waiter of [...group, ...behind]) waiter.reject(error);
      } else if (group.length === 1) {
        group[0]?.reject(error);
      } else {
        // Only the commit whose condition failed may fail.
        await this.#commit(group.slice(0, group.length >> 1));
        await this.#commit(group.slice(group.length >> 1));
      }
    }
  }

  async #write(group: Pending[]): Promise<Revision | undefined> {
    let head = this.#head;
    const events: AuditRecord[] = [];
    await inSlices(
      group.flatMap((commit) => commit.events),
      (event) => {
        const record = linked(this.parts.chainKey(), head, event);
        events.push(record);
        head = headAt(record);
      },
    );
    const commit: Commit = {
      writes: group.length === 1 ? (group[0]?.writes ?? []) : group.flatMap(({ writes }) => writes),
      events,
      basedOn: group.find(({ basedOn }) => basedOn)?.basedOn,
      confirm: group.some(({ confirm }) => confirm) || undefined,
    };
    const revision = await this.parts.store.commit(commit);
    this.#head = head;
    this.parts.recorded?.(events);
    if (revision) this.parts.committed?.(commit, revision);
    return revision;
  }
}
