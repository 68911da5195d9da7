import { Reason } from "../../../gen/ts/postern/v1/auth_pb.js";
import type { ApiKey } from "../../identity/api-keys.js";
import { checkBytes, LIMITS } from "../../limits.js";
import { isBefore, parseRevision } from "../../replica/revision.js";
import type { TenantState } from "../../replica/tenant-state.js";
import type { Call } from "../call.js";
import { OWN_AUDIENCE } from "../config.js";
import { eventOf, type Reader } from "../core.js";
import type { Bearer, Found } from "./bearer.js";

/** The verdict on a credential that is good. */
export const GOOD = Reason.UNSPECIFIED;

/** A promise only when the replica has yet to reach the revision. */
export function reachRevision(reader: Reader, minRevision: string): Promise<void> | undefined {
  if (minRevision === "") return undefined;
  const revision = parseRevision(minRevision);
  return isBefore(reader.replica.revision, revision) ? reader.feed.reach(revision) : undefined;
}

/** Finds a credential, first catching up with `minRevision` and with the revision it was issued at. */
export function resolve(reader: Reader, text: string, minRevision = ""): Found | Promise<Found> {
  checkBytes("the token", text, LIMITS.tokenBytes);
  const waiting = reachRevision(reader, minRevision);
  if (waiting) return waiting.then(() => resolve(reader, text));
  const found = reader.bearers.find(text);
  if (found instanceof Promise) return found.then((bearer) => whenReady(reader, text, bearer));
  return whenReady(reader, text, found);
}

function whenReady(reader: Reader, text: string, bearer: Found): Found | Promise<Found> {
  if (bearer === undefined) return undefined;
  if (isBefore(reader.replica.revision, bearer))
    return reader.feed.reach(bearer).then(() => resolve(reader, text));
  const key = apiKeyOf(reader, bearer);
  // Found anew after any wait, during which its signing key may be retired.
  return (key && reader.meters.ready(key))?.then(() => reader.bearers.find(text)) ?? bearer;
}

/** The API key whose bounds and limits a bearer is under. */
export function apiKeyOf(reader: Reader, { apiKeyId }: Pick<Bearer, "apiKeyId">): ApiKey | undefined {
  return apiKeyId === "" ? undefined : reader.replica.find<ApiKey>("api_key", apiKeyId);
}

/** Whether it has ended, whoever asks. */
export function judgeLife(reader: Reader, bearer: Bearer, now: number): Reason {
  if (now >= bearer.expiresAt) return Reason.TOKEN_EXPIRED;
  const tenant = reader.replica.tenant(bearer.tenant);
  // A follower is told no more of another tenant's credential than that it is one.
  if (!tenant?.exists) return bearer.tenant === "" ? Reason.WRONG_TENANT : Reason.TOKEN_REVOKED;
  const { epoch } = reader.replica.revision;
  const { revocations } = tenant;
  const { ids } = revocations;
  if (ids.has(bearer.id) || (bearer.sessionId !== "" && ids.has(bearer.sessionId)))
    return Reason.TOKEN_REVOKED;
  for (const id of bearer.parentIds) if (ids.has(id)) return Reason.TOKEN_REVOKED;
  if (bearer.apiKeyId !== "") {
    const key = apiKeyOf(reader, bearer);
    if (key?.epoch !== epoch || ids.has(key.id)) return Reason.TOKEN_REVOKED;
    if (key.expiresAt !== undefined && now >= key.expiresAt) return Reason.TOKEN_EXPIRED;
  }
  switch (bearer.kind) {
    case "token":
      return bearer.epoch !== epoch || revocations.isCutOff(bearer) ? Reason.TOKEN_REVOKED : GOOD;
    case "outside":
      return revocations.isCutOff(bearer) ? Reason.TOKEN_REVOKED : GOOD;
    case "preshared":
      return resumedEpoch(reader) === epoch ? GOOD : Reason.TOKEN_REVOKED;
    case "api_key":
      return GOOD;
  }
}

/** The epoch in which pre-shared tokens work. A restore may have forgotten that one was revoked. */
export function resumedEpoch(reader: Reader): number {
  return reader.replica.global.table<{ epoch: number }>("resumption").get("preshared")?.epoch ?? 1;
}

/** Whether its holder may act now, wherever it is shown. */
export function judgeStanding(reader: Reader, bearer: Bearer, now: number): Reason {
  const { generation } = reader.replica;
  if (bearer.goodIn === generation && now < bearer.expiresAt) return GOOD;
  const life = judgeLife(reader, bearer, now);
  if (life !== GOOD) return life;
  const account = homeOf(reader, bearer).policy.get("account", bearer.principal);
  if (account !== undefined && account.status !== "active") return Reason.ACCOUNT_DISABLED;
  if (account?.mustChangePassword) return Reason.PASSWORD_CHANGE_REQUIRED;
  // Until the replica changes, only its expiry can end it. An API key has a second one, in its record.
  if (bearer.apiKeyId === "") bearer.goodIn = generation;
  return GOOD;
}

/** Whether it names this audience, or is a key that is confined to none and the audience is Postern. */
export function isMeantFor(reader: Reader, bearer: Bearer, audience: string): boolean {
  if (bearer.kind === "token" || bearer.kind === "outside")
    return audience !== "" && bearer.audience === audience;
  return apiKeyOf(reader, bearer)?.audiences?.includes(audience) ?? audience === OWN_AUDIENCE;
}

export function fitsAudience(reader: Reader, bearer: Bearer, audience: string): boolean {
  if (isMeantFor(reader, bearer, audience)) return true;
  return bearer.audience === "" && !reader.config.requireAudience && !apiKeyOf(reader, bearer)?.audiences;
}

/** Whether it is good for this tenant and audience. Empty means the instance's own; tenant "*" means any. */
export function judge(
  reader: Reader,
  bearer: Found,
  where: { tenant: string; audience: string },
  now: number,
): Reason {
  reader.lease.assertHeld();
  if (bearer === undefined) return Reason.TOKEN_INVALID;
  if (where.tenant !== "*" && bearer.tenant !== (where.tenant || reader.config.tenant))
    return Reason.WRONG_TENANT;
  const standing = judgeStanding(reader, bearer, now);
  if (standing !== GOOD) return standing;
  return fitsAudience(reader, bearer, where.audience || reader.config.audience)
    ? GOOD
    : Reason.WRONG_AUDIENCE;
}

/** The tenant of a bearer that has been judged alive. */
export function homeOf(reader: Reader, bearer: Bearer): TenantState {
  return reader.replica.tenant(bearer.tenant) as TenantState;
}

/** Anyone can send bad tokens, so they are counted. An authentic one also gets one event of its own. */
export function reportRefusal(reader: Reader, bearer: Found, reason: Reason, call: Call): void {
  const tenant = bearer?.tenant || reader.config.tenant;
  reader.tallies.refusals.add(reason);
  reader.auditBuffer.count(tenant, "token.invalid", Reason[reason]);
  if (bearer === undefined || bearer.reported !== undefined) return;
  bearer.reported = reason;
  const details = { reason: Reason[reason], token_id: bearer.id };
  reader.auditBuffer.record(
    eventOf(call, {
      type: "token.rejected",
      tenant,
      actor: bearer.principal,
      sessionId: bearer.sessionId,
      details,
    }),
  );
}
