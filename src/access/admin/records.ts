import { create } from "@bufbuild/protobuf";
import type { FieldMask } from "@bufbuild/protobuf/wkt";
import { notFound, PosternError, quote } from "../../errors.js";
import { mayOnMembers } from "../../policy/edit/index.js";
import {
  type Credentials,
  type Draft,
  type Drafts,
  KEY_SEPARATOR,
  keyOf,
  type PolicyRecords,
} from "../../policy/model.js";
import { normalizeDraft } from "../../policy/normalize.js";
import { formatRevision } from "../../replica/revision.js";
import type { RecordQuery } from "../../store/port.js";
import type { Call } from "../call.js";
import { authorOf, type Caller, identify, requirePermission, type Target } from "../caller.js";
import { type Core, existingTenant, tenantName } from "../core.js";
import { type Page, type PageRequest, pageOfRecords } from "../paging.js";
import { type PlannedEdit, planTenantEdit } from "./edit.js";
import { masked, required } from "./mask.js";
import { type InitOf, type MessageOf, type RecordKind, SCHEMAS, TRANSLATIONS } from "./messages.js";

interface InTenant {
  tenant: string;
}

export interface Written<K extends RecordKind> {
  record: InitOf<K>;
  revision: string;
}

function draftOf<K extends RecordKind>(kind: K, message: MessageOf<K>): Draft {
  return normalizeDraft({ kind, value: TRANSLATIONS[kind].read(message) } as Draft);
}

/** A record's key, and what rights over it are checked on. `id` holds only the fields that identify it. */
function locate<K extends RecordKind>(kind: K, id: object): { key: string; on: Target; title: string } {
  const { name, group, principal, role, resource } = id as Record<string, string>;
  const bare = create(SCHEMAS[kind], {
    name,
    group,
    principal,
    role,
    resource,
    ...((kind === "scope" || kind === "resource_type") && { permissions: ["any"] }),
  } as never);
  const draft = draftOf(kind, bare as MessageOf<K>);
  const key = keyOf(draft.kind, draft.value as never);
  const on: Target =
    draft.kind === "grant"
      ? { pattern: draft.value.resource }
      : draft.kind === "resource"
        ? { path: key }
        : { name: draft.kind === "member" ? draft.value.group : key };
  return { key, on, title: `${kind} ${quote(key.replaceAll(KEY_SEPARATOR, " "))}` };
}

/** Members belong to their group. */
function rightOver(kind: RecordKind, action: "read" | "write"): string {
  return `postern:${kind === "member" ? "group" : kind}:${action}`;
}

/** A group's owners also read the group, and read and write its members. */
function requireRight(
  core: Core,
  caller: Caller,
  tenant: string,
  kind: RecordKind,
  action: "read" | "write",
  on: Target,
): void {
  const permission = rightOver(kind, action);
  if (
    (kind === "member" || (kind === "group" && action === "read")) &&
    typeof on === "object" &&
    "name" in on
  ) {
    const author = authorOf(core, caller, tenant);
    if (mayOnMembers(existingTenant(core, tenant).policy, author, permission, on.name, core.clock.now()))
      return;
  }
  requirePermission(core, caller, tenant, permission, on);
}

/** Turns anyone without rights away before the store is touched, and again once their turn has come. */
async function write<R extends PlannedEdit>(
  core: Core,
  arriving: Caller,
  tenant: string,
  kind: RecordKind,
  on: Target,
  plan: (edit: (edit: Parameters<typeof planTenantEdit>[3]) => Promise<PlannedEdit>) => Promise<R>,
): Promise<R & { revisionText: string }> {
  requireRight(core, arriving, tenant, kind, "write", on);
  const done = await core.writer.transact(async () => {
    const caller = await identify(core, arriving.call);
    requireRight(core, caller, tenant, kind, "write", on);
    existingTenant(core, tenant);
    return plan((edit) => planTenantEdit(core, caller, tenant, edit));
  });
  return { ...done, revisionText: formatRevision(done.revision) };
}

async function put<K extends RecordKind>(
  core: Core,
  kind: K,
  request: InTenant & { updateMask?: FieldMask | undefined; credentials?: Credentials | undefined },
  given: MessageOf<K> | undefined,
  call: Call,
  creating: boolean,
): Promise<Written<K>> {
  const tenant = tenantName(core, request.tenant);
  const caller = await identify(core, call);
  const message = required(kind, given);
  const { key, on, title } = locate(kind, message);
  const { password, passwordHash, secret } = request.credentials ?? {};
  const credentials: [string, Credentials][] =
    password || passwordHash || secret ? [[key, { password, passwordHash, secret }]] : [];
  const { record, revisionText } = await write(core, caller, tenant, kind, on, async (edit) => {
    const current = existingTenant(core, tenant).policy.get(kind, key);
    if (!current && !creating) throw notFound(title);
    const wanted = current
      ? masked(SCHEMAS[kind], TRANSLATIONS[kind].write(current), message, request.updateMask)
      : message;
    const planned = await edit({ put: [draftOf(kind, wanted)], credentials });
    if (current && creating && planned.writes.length > 0) {
      throw new PosternError(
        "already_exists",
        "ALREADY_EXISTS",
        `${title} exists with other content; update it instead`,
      );
    }
    const written = planned.changes.find((change) => change.kind === kind && change.key === key)?.value;
    return { ...planned, record: (written ?? current) as PolicyRecords[K] };
  });
  return { record: TRANSLATIONS[kind].write(record), revision: revisionText };
}

export function createRecord<K extends RecordKind>(
  core: Core,
  kind: K,
  request: InTenant & { credentials?: Credentials | undefined },
  message: MessageOf<K> | undefined,
  call: Call,
): Promise<Written<K>> {
  return put(core, kind, request, message, call, true);
}

export function updateRecord<K extends RecordKind>(
  core: Core,
  kind: K,
  request: InTenant & { updateMask?: FieldMask | undefined; credentials?: Credentials | undefined },
  message: MessageOf<K> | undefined,
  call: Call,
): Promise<Written<K>> {
  return put(core, kind, request, message, call, false);
}

export async function deleteRecord<K extends RecordKind>(
  core: Core,
  kind: K,
  request: InTenant & Partial<Drafts[K]>,
  call: Call,
): Promise<{ revision: string }> {
  const caller = await identify(core, call);
  const { key, on } = locate(kind, request);
  const done = await write(core, caller, tenantName(core, request.tenant), kind, on, (edit) =>
    edit({ remove: [{ kind, key }] }),
  );
  return { revision: done.revisionText };
}

export async function getRecord<K extends RecordKind>(
  core: Core,
  kind: K,
  request: InTenant & Partial<Drafts[K]>,
  call: Call,
): Promise<InitOf<K>> {
  const tenant = tenantName(core, request.tenant);
  const caller = await identify(core, call);
  const { key, on, title } = locate(kind, request);
  requireRight(core, caller, tenant, kind, "read", on);
  await core.feed.syncPromptly();
  const record = existingTenant(core, tenant).policy.get(kind, key);
  if (!record) throw notFound(title);
  return TRANSLATIONS[kind].write(record);
}

/** `first` filters on the first part of the key, and `owner` on the second. */
export async function listRecords<K extends RecordKind>(
  core: Core,
  kind: K,
  request: InTenant & PageRequest,
  call: Call,
  filter: { first?: string; owner?: string } = {},
): Promise<Page<InitOf<K>>> {
  const tenant = tenantName(core, request.tenant);
  const on: Target = kind === "member" && filter.first ? { name: filter.first } : "root";
  requireRight(core, await identify(core, call), tenant, kind, "read", on);
  await core.feed.syncPromptly();
  existingTenant(core, tenant);
  const query: RecordQuery & InTenant = {
    kind,
    tenant,
    keyPrefix: filter.first ? filter.first + KEY_SEPARATOR : undefined,
    owner: filter.owner || undefined,
  };
  const page = await pageOfRecords<PolicyRecords[K]>(core.store, query, request);
  return { ...page, items: page.items.map(({ value }) => TRANSLATIONS[kind].write(value)) };
}
