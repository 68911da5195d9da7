import { setTimeout as sleep } from "node:timers/promises";
import { hasReason, PosternError } from "../errors.js";
import type { Feed } from "../replica/feed.js";
import type { Replica } from "../replica/replica.js";
import { KINDS } from "../store/kinds.js";
import type { Revision, Write } from "../store/port.js";
import { serial } from "../tasks.js";
import type { EventDraft, StampedEvent } from "./event.js";
import { Lane, type LaneParts } from "./lane.js";

/** Record changes with the events that tell of them. */
export interface Unit {
  writes: Write[];
  events: EventDraft[];
  /** Asks instances to confirm at once, for a caller who will wait for the fleet. */
  confirm?: boolean;
}

const MAX_TRIES = 50;

function isReplicated(write: Write): boolean {
  return KINDS[write.kind].replicated;
}

/** Runs a read-then-write step again for as long as another writer gets in between. */
export async function retrying<T>(step: () => Promise<T>): Promise<T> {
  for (let tries = 1; tries <= MAX_TRIES; tries++) {
    try {
      return await step();
    } catch (error) {
      if (!hasReason(error, "CONFLICT")) throw error;
      await sleep(Math.random() * Math.min(tries * 3, 30));
    }
  }
  throw new PosternError("aborted", "CONTENDED", "other writers kept changing the same records; try again");
}

/** The one write path. When a commit resolves, it is durable and this instance's replica has it. */
export class Writer {
  readonly #ordered: Lane;
  /** Logins and the like, which never wait for the fleet-wide counter. */
  readonly #local: Lane;
  readonly #oneAtATime = serial();
  #applying: Promise<void> = Promise.resolve();
  #outage: { error: unknown } | undefined;

  constructor(
    lane: LaneParts,
    private readonly stamp: (draft: EventDraft) => StampedEvent,
    private readonly replica: Replica,
    private readonly feed: Feed,
  ) {
    this.#local = new Lane({ ...lane, contended: false });
    this.#ordered = new Lane({
      ...lane,
      committed: ({ writes, confirm }, revision) => {
        this.#applying = feed.offer({ ...revision, changes: writes.filter(isReplicated), confirm });
      },
    });
  }

  /** For writes that hold whatever the policy is, or that carry their own `ifVersion`. */
  async commit(unit: Unit, basedOn?: Revision): Promise<Revision> {
    if (unit.writes.length + unit.events.length === 0) return this.replica.revision;
    const lane = unit.writes.some(isReplicated) ? this.#ordered : this.#local;
    const revision = await lane.send({ ...unit, events: unit.events.map(this.stamp), basedOn });
    if (!revision) return this.replica.revision;
    await this.#applying;
    await this.feed.advanceTo(revision);
    return revision;
  }

  /**
   * For writes that depend on what the replica holds. `plan` sees current state, and its unit lands
   * only if no other such write came between; otherwise it runs again. The guard is in the change
   * log, so the unit must include a replicated write.
   */
  transact<U extends Unit>(plan: () => U | Promise<U>): Promise<U & { revision: Revision }> {
    const outageBefore = this.#outage;
    return this.#oneAtATime(async () => {
      // Those that queued behind a failure share it rather than each wait out a timeout.
      if (this.#outage !== outageBefore) throw this.#outage?.error;
      try {
        return await retrying(async () => {
          await this.feed.sync();
          const basedOn = this.replica.revision;
          const unit = await plan();
          return { ...unit, revision: await this.commit(unit, basedOn) };
        });
      } catch (error) {
        if (hasReason(error, "STORE_UNAVAILABLE")) this.#outage = { error };
        throw error;
      }
    });
  }

  async idle(): Promise<void> {
    await this.#oneAtATime(async () => {});
    await Promise.all([this.#ordered.idle(), this.#local.idle()]);
  }
}
