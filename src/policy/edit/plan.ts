import { PosternError } from "../../errors.js";
import { inSlices } from "../../slices.js";
import type { PolicyChange } from "../model.js";
import type { Policy } from "../policy.js";
import { tryOnCopy } from "../trials.js";
import { findAdministrator, lastAdministrator } from "./administrators.js";
import { changeOf, type Delta, differenceOf } from "./changes.js";
import type { Author, Edit, Plan, Steps } from "./edit.js";
import { Guard } from "./guard.js";
import { checkIntegrity } from "./integrity.js";
import { checkOthersStillApply } from "./resource-types.js";

/** Past either of these an edit is tried on a copy, where the work can pause. */
const IN_PLACE_CHANGES = 500;
const IN_PLACE_STEPS = 20_000;

/**
 * Works out, checks and authorises the changes that an edit makes. `policy` is as it was whenever other
 * code can run. The plan holds only if nothing else changed the policy meanwhile.
 */
export async function planEdit(policy: Policy, edit: Edit, author: Author, now: number): Promise<Plan> {
  const guard = author === "operator" ? undefined : new Guard(policy, edit, author, now);
  if (guard) await sliced(guard.checkNamed());
  const difference = await sliced(differenceOf(policy, edit));
  const kept = guard ? await sliced(guard.checkDifference(difference)) : difference.kept;
  const { deltas } = difference;
  const changes: PolicyChange[] = [];
  let endsOperator = false;
  await inSlices(deltas, (delta) => {
    changes.push(changeOf(delta));
    endsOperator ||= endsOperatorAccount(delta);
  });

  const administrator = deltas.length > 0 ? await sliced(findAdministrator(policy, now)) : undefined;
  const { findings, administered } = await tryChanges(policy, changes, function* (after) {
    yield* checkIntegrity(after, deltas);
    yield* checkOthersStillApply(after, deltas);
    return {
      findings: guard && (yield* guard.examine(after, deltas)),
      administered:
        (administrator !== undefined || endsOperator) && (yield* findAdministrator(after, now)) !== undefined,
    };
  });
  if (guard && findings) await sliced(guard.judge(deltas, findings));
  if (administrator !== undefined && !administered) throw lastAdministrator(administrator);
  if (endsOperator && !administered) {
    const message =
      "the operator's account can be deleted or disabled only while another administrator remains";
    throw new PosternError("failed_precondition", "LAST_ADMINISTRATOR", message);
  }
  return { changes, kept };
}

function endsOperatorAccount(delta: Delta): boolean {
  if (delta.kind !== "account" || !delta.previous?.operator) return false;
  return !delta.value || (delta.previous.status === "active" && delta.value.status !== "active");
}

/** Runs `inspect` on the policy as the changes would leave it. */
async function tryChanges<T>(
  policy: Policy,
  changes: PolicyChange[],
  inspect: (after: Policy) => Steps<T>,
): Promise<T> {
  if (changes.length === 0) return sliced(inspect(policy));
  if (changes.length <= IN_PLACE_CHANGES) {
    const undo = changes.map(
      ({ kind, key }) => ({ kind, key, value: policy.get(kind, key) }) as PolicyChange,
    );
    try {
      for (const change of changes) policy.apply(change);
      const steps = inspect(policy);
      for (let taken = 0; taken < IN_PLACE_STEPS; taken++) {
        const step = steps.next();
        if (step.done) return step.value;
      }
    } finally {
      for (const change of undo) policy.apply(change);
    }
  }
  return sliced(inspect(await tryOnCopy(policy, changes)));
}

async function sliced<T>(steps: Steps<T>): Promise<T> {
  let result: T | undefined;
  function* keepingResult(): Steps {
    result = yield* steps;
  }
  await inSlices(keepingResult(), () => {});
  return result as T;
}
