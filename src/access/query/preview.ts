import { AccessReport } from "../../../gen/ts/postern/v1/admin_pb.js";
import { hasReason } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import type { PolicyChange } from "../../policy/model.js";
import { Policy } from "../../policy/policy.js";
import { type AccessChange, accessChanges } from "../../policy/query/impact.js";
import { successorOf } from "../../policy/trials.js";
import { type Caller, holds } from "../caller.js";
import type { Reader } from "../core.js";
import { inTurns } from "./turns.js";

/** Other writes wait for a dry run, so its work is bounded. */
const WORK = 2_000_000;

export interface AccessPreview {
  accessChanges: (AccessChange & { tenant: string })[];
  accessReport: AccessReport;
}

/** Who would gain and lose by changes that have been planned, by tenant, and not made. */
export async function previewAccess(
  reader: Reader,
  caller: Caller,
  planned: ReadonlyMap<string, PolicyChange[]>,
): Promise<AccessPreview> {
  // It tells what others may do, which the right to write one kind of record does not.
  if ([...planned.keys()].some((tenant) => !holds(reader, caller, tenant, "postern:check", "root")))
    return { accessChanges: [], accessReport: AccessReport.WITHHELD };
  const all: AccessPreview["accessChanges"] = [];
  const allowance = { entries: LIMITS.pageItems, work: WORK };
  for (const [tenant, changes] of planned) {
    if (changes.length === 0) continue;
    const before = reader.replica.tenant(tenant)?.policy ?? new Policy();
    const steps = accessChanges(
      before,
      await successorOf(before, changes),
      changes,
      reader.clock.now(),
      allowance,
    );
    const { found, complete } = await inTurns(steps, caller.call).catch((error: unknown) => {
      if (hasReason(error, "LIMIT_EXCEEDED")) return { found: [], complete: false };
      throw error;
    });
    all.push(...found.map((change) => ({ ...change, tenant })));
    if (!complete) return { accessChanges: all, accessReport: AccessReport.TRUNCATED };
  }
  return { accessChanges: all, accessReport: AccessReport.COMPLETE };
}
