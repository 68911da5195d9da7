import type { ReportRequest, VerifyCredentialRequest } from "../../../gen/ts/postern/v1/follow_pb.js";
import type { EventDraft } from "../../audit/event.js";
import { invalid } from "../../errors.js";
import type { ApiKey } from "../../identity/api-keys.js";
import { noUsage, type Usage, type UsageReport } from "../../identity/meters.js";
import { storedUsage } from "../../identity/usage.js";
import { LIMITS, limitExceeded } from "../../limits.js";
import { checkAttributes, isPlainObject } from "../../policy/names.js";
import { type BearerFacts, newBearer } from "../bearers/bearer.js";
import { resolve } from "../bearers/judge.js";
import type { Call } from "../call.js";
import { type Core, existingTenant } from "../core.js";
import { admitFollower } from "./admit.js";
import { fromWire, toWire } from "./wire.js";

/** All that a follower learns of another tenant's credential. */
const FOREIGN: Partial<BearerFacts> = { kind: "token", id: "", tenant: "", principal: "" };

/** What answering from memory records. A follower cannot claim a login, a change or a revocation. */
const REPORTABLE =
  /^(?:permission\.(?:denied|permitted)|token\.(?:invalid|rejected)|route\.\w+|audit\.overflow)$/;

export async function verifyCredential(
  core: Core,
  request: VerifyCredentialRequest,
  call: Call,
): Promise<{ factsJson?: Uint8Array; revision: string }> {
  const { tenant } = await admitFollower(core, request.follower, call);
  const bearer = await resolve(core, request.credential, request.minRevision);
  // A new bearer has the facts alone, and nothing that this instance remembers of it.
  const facts = bearer?.tenant === tenant ? newBearer(bearer) : FOREIGN;
  return { factsJson: bearer && toWire(facts), revision: core.replica.revisionText };
}

function listOf(what: string, bytes: Uint8Array): Record<string, unknown>[] {
  const items = fromWire<unknown>(bytes, []);
  if (!Array.isArray(items) || !items.every(isPlainObject))
    throw invalid(`${what} must be a list of objects`);
  if (items.length > LIMITS.pageItems) throw limitExceeded(what, `${LIMITS.pageItems} items`);
  return items;
}

function eventFrom(
  given: Record<string, unknown>,
  tenant: string,
  follower: string,
  now: number,
): EventDraft {
  const text = (name: string): string =>
    typeof given[name] === "string" ? given[name].slice(0, LIMITS.resourceBytes) : "";
  if (!REPORTABLE.test(text("type"))) throw invalid("a follower cannot report an event of that type");
  const details = { ...(isPlainObject(given.details) && given.details), follower } as NonNullable<
    EventDraft["details"]
  >;
  checkAttributes("details", details);
  // An event is filed under this instance's time, since a follower's clock is not to be trusted.
  const time = new Date(typeof given.time === "number" ? given.time : now);
  if (Math.abs(time.getTime() - now) > 1000) details.occurred_at = time.toISOString();
  return {
    type: text("type"),
    tenant,
    actor: text("actor"),
    target: text("target"),
    sessionId: text("sessionId"),
    ip: text("ip"),
    requestId: text("requestId"),
    details,
  };
}

/** Only what has been used so far, in a window that has begun: a made-up count could not be undone. */
function usageFrom(given: unknown, now: number): Usage {
  const usage = { ...noUsage(), ...(isPlainObject(given) && given) } as Usage;
  const { minute, requests, day, units, lastUsedAt } = usage;
  if (![minute, requests, day, units, lastUsedAt].every((n) => Number.isSafeInteger(n) && n >= 0))
    throw invalid("usage must be whole numbers");
  return {
    minute: Math.min(minute, Math.floor(now / 60_000)),
    requests,
    day: Math.min(day, Math.floor(now / 86_400_000)),
    units,
    lastUsedAt: Math.min(lastUsedAt, now),
  };
}

export async function takeReport(
  core: Core,
  request: ReportRequest,
  call: Call,
): Promise<{ usageJson: Uint8Array }> {
  const { id, tenant } = await admitFollower(core, request.follower, call);
  const now = core.clock.now();
  const events = listOf("events", request.eventsJson).map((event) => eventFrom(event, tenant, id, now));
  const keys = existingTenant(core, tenant).table<ApiKey>("api_key");
  const reports = listOf("usage", request.usageJson).map(({ keyId, usage }): UsageReport => {
    // A key that has just been deleted is looked up under no id, and adds nothing.
    const key = typeof keyId === "string" ? keys.get(keyId) : undefined;
    return {
      tenant,
      keyId: key?.id ?? "",
      usageId: key?.usageId ?? "-",
      usage: key ? usageFrom(usage, now) : noUsage(),
    };
  });
  await core.writer.commit({ writes: [], events });
  return { usageJson: toWire(await storedUsage(core.store, core.writer)(reports)) };
}
