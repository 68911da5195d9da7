// A large edit is checked on a copy of the policy. If it then lands as it was tried, that copy is what serves.
import { inSlices } from "../slices.js";
import type { PolicyChange } from "./model.js";
import type { Policy } from "./policy.js";

/** Both are weak, so a copy lasts only while someone holds its changes, and a refused edit leaves nothing. */
const lastTried = new WeakMap<Policy, WeakRef<PolicyChange[]>>();
const trials = new WeakMap<PolicyChange[], { copy: Policy; base: string }>();

function versionOf(policy: Policy): string {
  return JSON.stringify(policy.generations);
}

/** A copy with the changes applied, to be read and never altered. */
export async function tryOnCopy(policy: Policy, changes: PolicyChange[]): Promise<Policy> {
  const base = versionOf(policy);
  const copy = await policy.withChanges(changes);
  trials.set(changes, { copy, base });
  lastTried.set(policy, new WeakRef(changes));
  return copy;
}

/** As `withChanges`, but it takes over the copy of a trial that began with these very records. */
export async function successorOf(policy: Policy, changes: PolicyChange[]): Promise<Policy> {
  const tried = lastTried.get(policy)?.deref() ?? [];
  const trial = trials.get(tried);
  trials.delete(tried);
  let same = true;
  await inSlices(tried.entries(), ([i, { kind, key, value }]) => {
    const change = changes[i];
    same &&= change?.kind === kind && change.key === key && change.value === value;
  });
  if (!same || trial?.base !== versionOf(policy)) return policy.withChanges(changes);
  await inSlices(changes.slice(tried.length), (change) => trial.copy.apply(change));
  return trial.copy;
}
