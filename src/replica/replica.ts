import type { PolicyChange } from "../policy/model.js";
import type { Policy } from "../policy/policy.js";
import { successorOf } from "../policy/trials.js";
import { inSlices } from "../slices.js";
import { GLOBAL, KINDS, type Kind, type KindTraits } from "../store/kinds.js";
import type { Change, LogEntry, Revision, Store } from "../store/port.js";
import { formatRevision } from "./revision.js";
import { isPolicyKind, TenantState } from "./tenant-state.js";

/** More changes than this would hold up checks if they were applied in one go. */
const IN_PLACE_LIMIT = 2000;

class State {
  readonly tenants = new Map<string, TenantState>();
  readonly homes = new Map<Kind, Map<string, TenantState>>();

  tenant(name: string): TenantState {
    let tenant = this.tenants.get(name);
    if (!tenant) {
      tenant = new TenantState(name);
      this.tenants.set(name, tenant);
    }
    return tenant;
  }

  apply(change: Change, seq: number): void {
    const tenant = this.tenant(change.tenant);
    tenant.apply(change, seq);
    if (!(KINDS[change.kind] as KindTraits | undefined)?.unique) return;
    const homes = this.homes.get(change.kind) ?? new Map<string, TenantState>();
    this.homes.set(change.kind, homes);
    if (change.value === undefined) homes.delete(change.key);
    else homes.set(change.key, tenant);
  }
}

/** The in-memory copy that answers checks. Readers only ever see it at a whole revision. */
export class Replica {
  revision: Revision = { epoch: 0, seq: 0 };
  revisionText = "";
  /** Rises with every change and reload. What is worked out from the replica holds while it is the same. */
  generation = 0;
  #state = new State();
  readonly #listeners = new Set<(entry?: LogEntry) => void>();

  /** Also a deleted tenant's: see `exists`. */
  tenant(name: string): TenantState | undefined {
    return this.#state.tenants.get(name);
  }

  get tenants(): TenantState[] {
    return [...this.#state.tenants.values()].filter((tenant) => tenant.name !== GLOBAL);
  }

  get global(): TenantState {
    return this.#state.tenant(GLOBAL);
  }

  /** Finds a record of a `unique` kind without knowing its tenant. */
  find<V>(kind: Kind, key: string): V | undefined {
    return this.#state.homes.get(kind)?.get(key)?.table<V>(kind).get(key);
  }

  /** The listener gets each entry once it is applied, and nothing after a reload. */
  subscribe(listener: (entry?: LogEntry) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  async load(source: Pick<Store, "snapshot">): Promise<void> {
    const state = new State();
    const revision = await source.snapshot(({ kind, tenant, rows }) =>
      inSlices(rows, ([key, version, expiresAt, value]) =>
        state.apply({ kind, tenant, key, value, expiresAt: expiresAt ?? undefined }, version),
      ),
    );
    this.#state = state;
    this.#moveTo(revision);
  }

  /** Calls must not overlap, and entries must come in order. */
  async apply(entry: LogEntry): Promise<void> {
    let inPlace = entry.changes;
    if (inPlace.length > IN_PLACE_LIMIT) {
      // The new policies are built aside, then swapped in together with the rest.
      const byTenant = new Map<string, PolicyChange[]>();
      inPlace = [];
      await inSlices(entry.changes, (change) => {
        if (!isPolicyKind(change.kind)) inPlace.push(change);
        else if (!byTenant.get(change.tenant)?.push(change as PolicyChange)) {
          byTenant.set(change.tenant, [change as PolicyChange]);
        }
      });
      const built: [TenantState, Policy][] = [];
      for (const [name, changes] of byTenant) {
        const tenant = this.#state.tenant(name);
        built.push([tenant, await successorOf(tenant.policy, changes)]);
      }
      for (const [tenant, policy] of built) tenant.policy = policy;
    }
    for (const change of inPlace) this.#state.apply(change, entry.seq);
    this.#moveTo(entry, entry);
  }

  #moveTo({ epoch, seq }: Revision, entry?: LogEntry): void {
    this.generation++;
    this.revision = { epoch, seq };
    this.revisionText = formatRevision(this.revision);
    for (const listener of this.#listeners) listener(entry);
  }
}
