// Turns an edit into the records that really change.
import { isDeepStrictEqual } from "node:util";
import { invalid } from "../../errors.js";
import { LIMITS, limitExceeded } from "../../limits.js";
import {
  type Account,
  type Draft,
  type DraftKind,
  type Drafts,
  FILE_KINDS,
  keyOf,
  type PolicyChange,
  type PolicyKind,
  type PolicyRecords,
  SCOPE_COUNTER_KEY,
} from "../model.js";
import { GROUP_PREFIX } from "../names.js";
import type { Policy } from "../policy.js";
import { describeRecord, type Edit, type RecordKey, type Steps } from "./edit.js";

/** One record before and after. At least one of the two is present, and they differ. */
export type Delta = {
  [K in PolicyKind]: { kind: K; key: string; previous?: PolicyRecords[K]; value?: PolicyRecords[K] };
}[PolicyKind] & {
  /** Follows from the removal of another record. */ cascaded?: boolean;
};

export interface Difference {
  deltas: Delta[];
  /** Removed because a file omits them, rather than by a cascade. */
  dropped: RecordKey[];
  kept: RecordKey[];
}

type ByKind<T> = Record<DraftKind, Map<string, T>>;

function byKind<T>(): ByKind<T> {
  return Object.fromEntries([...FILE_KINDS, "member"].map((kind) => [kind, new Map()])) as ByKind<T>;
}

export function* differenceOf(policy: Policy, edit: Edit): Steps<Difference> {
  const difference: Difference = { deltas: [], dropped: [], kept: [] };
  const named = byKind<Draft>();
  yield* putAll(policy, edit, named, difference.deltas);

  if (edit.fromFile) {
    for (const group of named.group.keys()) {
      for (const principal of policy.membersOf(group)) {
        const key = keyOf("member", { group, principal });
        if (!named.member.has(key)) difference.dropped.push({ kind: "member", key });
        yield;
      }
    }
    for (const kind of FILE_KINDS) {
      const omitted = edit.prune && kind !== "account" ? difference.dropped : difference.kept;
      for (const key of policy.records(kind).keys()) {
        if (!named[kind].has(key)) omitted.push({ kind, key });
        yield;
      }
    }
  }

  const removed = byKind<true>();
  function* remove({ kind, key }: RecordKey, cascaded = false): Steps {
    yield;
    const previous = policy.get(kind, key);
    if (!previous || named[kind].has(key) || removed[kind].has(key)) return;
    removed[kind].set(key, true);
    difference.deltas.push({ kind, key, previous, cascaded } as Delta);
    for (const dependent of dependentsOf(policy, kind, key)) yield* remove(dependent, true);
  }
  for (const record of edit.remove ?? []) {
    if (named[record.kind].has(record.key))
      throw invalid(`${describeRecord(record)} is both written and removed`);
    yield* remove(record);
  }
  for (const record of difference.dropped) yield* remove(record);
  yield* dropOwners(policy, named, removed, difference.deltas);
  if (edit.prune) yield* dropScopes(policy, named, removed, difference);
  return difference;
}

/** Pruning never removes an account, so one that the file omits must not keep a scope from going. */
function* dropScopes(
  policy: Policy,
  named: ByKind<Draft>,
  removed: ByKind<true>,
  difference: Difference,
): Steps {
  const changed = new Set<string>();
  for (const scope of removed.scope.keys()) {
    for (const previous of policy.usersOfScope(scope)) {
      yield;
      if (!("principal" in previous)) continue;
      const key = previous.principal;
      if (named.account.has(key) || changed.has(key)) continue;
      changed.add(key);
      const { scopes: all = [], ...rest } = previous;
      const scopes = all.filter((name) => !removed.scope.has(name));
      const value = scopes.length > 0 ? { ...rest, scopes } : rest;
      difference.deltas.push({ kind: "account", key, previous, value, cascaded: true });
    }
  }
  if (changed.size > 0)
    difference.kept = difference.kept.filter(({ kind, key }) => kind !== "account" || !changed.has(key));
}

/** A deleted account or group stops being an owner, so that a namesake inherits nothing. */
function* dropOwners(policy: Policy, named: ByKind<Draft>, removed: ByKind<true>, deltas: Delta[]): Steps {
  const gone = new Set([
    ...removed.account.keys(),
    ...[...removed.group.keys()].map((name) => GROUP_PREFIX + name),
  ]);
  const owned = new Set<string>();
  for (const owner of gone) {
    for (const name of policy.groupsOwnedBy(owner)) owned.add(name);
    yield;
  }
  for (const key of owned) {
    const previous = policy.get("group", key);
    if (!previous || named.group.has(key) || removed.group.has(key)) continue;
    const { owners: all = [], ...rest } = previous;
    const owners = all.filter((owner) => !gone.has(owner));
    deltas.push({
      kind: "group",
      key,
      previous,
      value: owners.length > 0 ? { ...rest, owners } : rest,
      cascaded: true,
    });
    yield;
  }
}

function* putAll(policy: Policy, edit: Edit, named: ByKind<Draft>, deltas: Delta[]): Steps {
  const counter = policy.get("scope_counter", SCOPE_COUNTER_KEY);
  const firstBit = counter?.nextBit ?? 0;
  let nextBit = firstBit;
  const takeBit = (): number => {
    if (nextBit < LIMITS.scopes) return nextBit++;
    throw limitExceeded("the number of scopes ever declared in this tenant", String(LIMITS.scopes));
  };

  for (const draft of edit.put ?? []) {
    yield;
    const { kind } = draft;
    const key = keyOf(kind, draft.value);
    const earlier = named[kind].get(key);
    if (earlier && isDeepStrictEqual(earlier, draft)) continue;
    if (earlier) throw invalid(`${describeRecord({ kind, key })} is written twice, differently`);
    named[kind].set(key, draft);

    const value =
      draft.kind === "scope"
        ? { ...draft.value, bit: policy.get("scope", key)?.bit ?? takeBit() }
        : draft.kind === "account"
          ? accountFrom(draft.value, policy.get("account", key), edit.fromFile === true)
          : draft.value;
    const previous = policy.get(kind, key);
    if (!previous || !isDeepStrictEqual(previous, value))
      deltas.push({ kind, key, previous, value } as Delta);
  }
  if (nextBit > firstBit) {
    deltas.push({ kind: "scope_counter", key: SCOPE_COUNTER_KEY, previous: counter, value: { nextBit } });
  }
}

function accountFrom(draft: Drafts["account"], previous: Account | undefined, fromFile: boolean): Account {
  const status =
    (fromFile ? (previous?.status ?? draft.status) : (draft.status ?? previous?.status)) ?? "active";
  const { operator: _, mustChangePassword, ...rest }: Account = { ...draft, status };
  // Like the status, it is state that moves on after a file has set it.
  const mustChange =
    fromFile && previous ? previous.mustChangePassword : (mustChangePassword ?? previous?.mustChangePassword);
  const account: Account = mustChange ? { ...rest, mustChangePassword: true } : rest;
  return previous?.operator ? { ...account, operator: true } : account;
}

/** What goes with a deleted account or group, so that a namesake inherits nothing. */
function* dependentsOf(policy: Policy, kind: DraftKind, key: string): Iterable<RecordKey> {
  if (kind !== "account" && kind !== "group") return;
  const principal = kind === "group" ? GROUP_PREFIX + key : key;
  for (const grant of policy.grantsTo(principal)) yield { kind: "grant", key: keyOf("grant", grant) };
  for (const group of policy.groupsOf(principal))
    yield { kind: "member", key: keyOf("member", { group, principal }) };
  if (kind !== "group") return;
  for (const member of policy.membersOf(key)) {
    yield { kind: "member", key: keyOf("member", { group: key, principal: member }) };
  }
}

export function changeOf({ kind, key, value }: Delta): PolicyChange {
  return (value ? { kind, key, value } : { kind, key }) as PolicyChange;
}
