import type { MessageInitShape } from "@bufbuild/protobuf";
import {
  type ApplyPolicyRequest,
  type ApplyPolicyResponseSchema,
  ChangeType,
  type PolicyChangeSchema,
} from "../../../gen/ts/postern/v1/admin_pb.js";
import type { Unit } from "../../audit/writer.js";
import { LIMITS } from "../../limits.js";
import { FILE_KINDS, type PolicyChange, type PolicyDocument } from "../../policy/model.js";
import { formatRevision } from "../../replica/revision.js";
import { inSlices } from "../../slices.js";
import type { Call } from "../call.js";
import { authorOf, type Caller, holds, identify, refuse, requirePermission } from "../caller.js";
import { type Core, existingTenant, type Reader, tenantName } from "../core.js";
import { previewAccess } from "../query/preview.js";
import { type Difference, planTenantEdit, transactEdit } from "./edit.js";
import { tenantUnit } from "./tenants.js";

type Report = MessageInitShape<typeof PolicyChangeSchema>[];

interface PlannedApply extends Unit {
  report: Report;
  counts: Map<ChangeType, number>;
  /** By tenant. */
  changes: Map<string, PolicyChange[]>;
}

const CHANGE_TYPES: Record<Difference["type"], ChangeType> = {
  created: ChangeType.CREATED,
  updated: ChangeType.UPDATED,
  deleted: ChangeType.DELETED,
  kept: ChangeType.KEPT,
};

/** Runs before the request is read, so that only someone who can write a policy may send 64 MiB. */
export async function authorizeApply(core: Reader, call: Call): Promise<Caller> {
  const caller = await identify(core, call);
  const home = caller.bearer?.tenant ?? core.config.tenant;
  if (FILE_KINDS.some((kind) => holds(core, caller, home, `postern:${kind}:write`, "root"))) return caller;
  throw refuse(
    core,
    caller,
    `${caller.actor} needs a postern:KIND:write permission on "**" to apply a policy`,
  );
}

/** Only here is it known which tenant a document that names none is for. */
function byTenant(documents: PolicyDocument[], own: string): Map<string, PolicyDocument> {
  const merged = new Map<string, PolicyDocument>();
  for (const { tenant = own, drafts, credentials } of documents) {
    const other = merged.get(tenant);
    merged.set(
      tenant,
      other
        ? { drafts: other.drafts.concat(drafts), credentials: other.credentials.concat(credentials) }
        : { drafts, credentials },
    );
  }
  return merged;
}

/** Plans a whole file, creating the tenants that it names. Run it inside `writer.transact`. */
export async function planApply(
  core: Core,
  caller: Caller,
  documents: PolicyDocument[],
  options: { tenant: string; prune: boolean; dryRun: boolean; listAll?: boolean },
): Promise<PlannedApply> {
  const whole: PlannedApply = { writes: [], events: [], report: [], counts: new Map(), changes: new Map() };
  // A full list for a large policy would be more than a gRPC client accepts.
  const report = (tenant: string, { kind, name, type: word }: Difference): void => {
    const type = CHANGE_TYPES[word];
    const count = (whole.counts.get(type) ?? 0) + 1;
    whole.counts.set(type, count);
    if (options.listAll || count <= LIMITS.pageItems) whole.report.push({ tenant, kind, name, type });
  };
  for (const [tenant, { drafts, credentials }] of byTenant(documents, options.tenant)) {
    authorOf(core, caller, tenant);
    const units: Unit[] = [];
    if (!core.replica.tenant(tenant)?.exists) {
      units.push(tenantUnit(core, caller, { name: tenant, description: "" }));
      report(tenant, { kind: "tenant", name: tenant, type: "created" });
    }
    const planned = await planTenantEdit(core, caller, tenant, {
      put: drafts,
      credentials,
      fromFile: true,
      prune: options.prune,
      dryRun: options.dryRun,
    });
    whole.changes.set(tenant, planned.changes);
    for (const { writes, events } of [...units, planned]) {
      whole.writes = whole.writes.concat(writes);
      whole.events = whole.events.concat(events);
    }

    await inSlices(planned.differences, (difference) => report(tenant, difference));
  }
  return whole;
}

export async function applyPolicy(
  core: Core,
  request: ApplyPolicyRequest,
  call: Call,
): Promise<MessageInitShape<typeof ApplyPolicyResponseSchema>> {
  await authorizeApply(core, call);
  const { loadPolicy } = await import("../../policy/file/load.js");
  const documents = await loadPolicy(request.policy);
  const { prune, dryRun, listAll } = request;
  const options = { tenant: tenantName(core, request.tenant), prune, dryRun, listAll };
  const passwords = documents
    .flatMap(({ credentials }) => credentials)
    .filter(([, { password }]) => password).length;
  const { report, counts, revision, access } = await transactEdit(core, passwords, async () => {
    const caller = await identify(core, call);
    const planned = await planApply(core, caller, documents, options);
    if (!dryRun) return { ...planned, access: {} };
    return { ...planned, writes: [], events: [], access: await previewAccess(core, caller, planned.changes) };
  });
  return {
    changes: report,
    counts: [...counts].map(([type, count]) => ({ type, count })),
    revision: formatRevision(revision),
    ...access,
  };
}

export async function exportPolicy(
  core: Core,
  requested: string,
  call: Call,
): Promise<{ policy: string; revision: string }> {
  const tenant = tenantName(core, requested);
  const caller = await identify(core, call);
  for (const kind of FILE_KINDS) requirePermission(core, caller, tenant, `postern:${kind}:read`, "root");
  const { documentOf, formatPolicy } = await import("../../policy/file/format.js");
  await core.feed.syncPromptly();
  const revision = core.replica.revisionText;
  return {
    policy: await formatPolicy([await documentOf(tenant, existingTenant(core, tenant).policy)]),
    revision,
  };
}
