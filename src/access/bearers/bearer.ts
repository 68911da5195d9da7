import type { Claims, Reason, TokenData } from "../../../gen/ts/postern/v1/auth_pb.js";
import type { ApiKey } from "../../identity/api-keys.js";
import type { JsonObject } from "../../json.js";
import type { Subject } from "../../policy/decide.js";
import type { Account, Scope } from "../../policy/model.js";
import type { Issued } from "../../replica/revocations.js";
import { bitsOf } from "../../token/mask.js";

/** What a credential says of itself. All of it is JSON, so an upstream can vouch for it to a follower. */
export interface BearerFacts extends Issued {
  /** A token is one that Postern issued, in either format. An outside one is another issuer's JWT. */
  kind: "token" | "api_key" | "preshared" | "outside";
  id: string;
  tenant: string;
  /** An API key's are in its record. */
  audience: string;
  /** The bits of its scope mask. Absent: whatever is granted at the time. */
  scopeBits: readonly number[] | undefined;
  narrowed: boolean;
  /** Unix milliseconds, like `issuedAt`. NEVER if it has no end of its own. */
  expiresAt: number;
  /** With `seq`, the revision that a token was issued at. Otherwise 0. */
  epoch: number;
  parentIds: readonly string[];
  /** Its own id if it is an API key, or that of the key it was exchanged for. */
  apiKeyId: string;
  clientId: string;
  actors: readonly string[];
  custom: JsonObject | undefined;
  /** What an outside issuer's claims map to. */
  mapped: Pick<Subject, "principalAttributes" | "extraGroups" | "extraRoles"> | undefined;
}

/** A credential that is known to be authentic. Whether it is good now is for `judge` to say. */
export interface Bearer extends BearerFacts {
  /** The replica's generation in which it was last found in good standing. */
  goodIn: number | undefined;
  /** Derived from the replica; see `viewOf`. */
  view: View | undefined;
  /** The refusal that the audit trail already has for it. */
  reported: Reason | undefined;
}

export interface View {
  granted: readonly Scope[];
  /** Its mask AND what is granted now. */
  scopes: readonly Scope[];
  claims: Claims | undefined;
  /** The replica's generation for all of which `claims` holds. Absent if time can change them. */
  claimsIn: number | undefined;
  /** The records that `claims` was made from. */
  account: Account | undefined;
  key: ApiKey | undefined;
}

export type Found = Bearer | undefined;

export const NEVER = Number.MAX_SAFE_INTEGER;
const NONE: readonly string[] = [];

/** Every bearer is made here, with its fields in one order, which keeps the hot path monomorphic. */
export function newBearer(
  facts: Pick<BearerFacts, "kind" | "id" | "tenant" | "principal"> & Partial<BearerFacts>,
): Bearer {
  return {
    kind: facts.kind,
    id: facts.id,
    tenant: facts.tenant,
    principal: facts.principal,
    sessionId: facts.sessionId ?? "",
    audience: facts.audience ?? "",
    scopeBits: facts.scopeBits,
    narrowed: facts.narrowed ?? false,
    issuedAt: facts.issuedAt ?? 0,
    expiresAt: facts.expiresAt ?? NEVER,
    epoch: facts.epoch ?? 0,
    seq: facts.seq ?? 0,
    parentIds: facts.parentIds?.length ? facts.parentIds : NONE,
    apiKeyId: facts.apiKeyId ?? "",
    clientId: facts.clientId ?? "",
    actors: facts.actors?.length ? facts.actors : NONE,
    custom: facts.custom,
    mapped: facts.mapped,
    goodIn: undefined,
    view: undefined,
    reported: undefined,
  };
}

export function bearerOf(id: string, data: TokenData): Bearer {
  return newBearer({
    kind: "token",
    id,
    tenant: data.tenant,
    principal: data.principal,
    sessionId: data.sessionId,
    audience: data.audience,
    scopeBits: bitsOf(data.scopeMask),
    narrowed: data.narrowed,
    issuedAt: Number(data.issuedAt) * 1000,
    expiresAt: Number(data.expiresAt) * 1000,
    epoch: Number(data.epoch),
    seq: Number(data.sequence),
    parentIds: data.parentIds,
    apiKeyId: data.apiKeyId,
    clientId: data.clientId,
    actors: data.actors,
    custom: data.claims as JsonObject | undefined,
    mapped: data.mapped as BearerFacts["mapped"],
  });
}
