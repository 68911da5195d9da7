import { timestampFromMs } from "@bufbuild/protobuf/wkt";
import type { Claims } from "../../../gen/ts/postern/v1/auth_pb.js";
import type { Delegate } from "../../policy/edit/edit.js";
import type { Scope } from "../../policy/model.js";
import { EVERYWHERE, matchesResource } from "../../policy/patterns.js";
import { maskOf } from "../../token/mask.js";
import type { Reader } from "../core.js";
import { type Bearer, NEVER, type View } from "./bearer.js";
import { apiKeyOf, homeOf } from "./judge.js";

/** What the policy makes of a bearer now. It is worked out again only when the grants behind it change. */
export function viewOf(reader: Reader, bearer: Bearer, now: number): View {
  const granted = homeOf(reader, bearer).policy.grantedScopes(bearer.principal, now, bearer.mapped);
  if (bearer.view?.granted !== granted) {
    const { scopeBits } = bearer;
    const kept = scopeBits ? granted.filter(({ bit }) => scopeBits.includes(bit)) : granted;
    // Most tokens have all that is granted, and then share one list with the rest.
    const scopes = kept.length === granted.length ? granted : kept;
    bearer.view = {
      granted,
      scopes,
      claims: undefined,
      claimsIn: undefined,
      account: undefined,
      key: undefined,
    };
  }
  return bearer.view;
}

/** A bearer that has been judged good, with all that it adds and takes away. */
export function delegateOf(reader: Reader, bearer: Bearer, now: number): Delegate {
  const scopes = bearer.narrowed ? viewOf(reader, bearer, now).scopes : undefined;
  return {
    ...bearer.mapped,
    principal: bearer.principal,
    scopes,
    resources: apiKeyOf(reader, bearer)?.resources,
  };
}

const spellings = new WeakMap<readonly Scope[], { names: string[]; mask: Uint8Array }>();

function spellingOf(scopes: readonly Scope[]): { names: string[]; mask: Uint8Array } {
  const spelling = spellings.get(scopes) ?? {
    names: scopes.map(({ name }) => name),
    mask: maskOf(scopes.map(({ bit }) => bit)),
  };
  spellings.set(scopes, spelling);
  return spelling;
}

/** The same object for as long as it stays true, so that its encoding can be reused. */
export function claimsOf(reader: Reader, bearer: Bearer, now: number): Claims {
  const { generation } = reader.replica;
  if (bearer.view?.claims && bearer.view.claimsIn === generation) return bearer.view.claims;
  const view = viewOf(reader, bearer, now);
  const { policy } = homeOf(reader, bearer);
  const account = policy.get("account", bearer.principal);
  const key = apiKeyOf(reader, bearer);
  if (!view.claims || view.account !== account || view.key !== key) {
    view.account = account;
    view.key = key;
    view.claims = newClaims(bearer, view);
  }
  view.claimsIn = policy.scopesAreTimeless(bearer.principal, now, bearer.mapped) ? generation : undefined;
  return view.claims;
}

function newClaims(bearer: Bearer, { scopes, account, key }: View): Claims {
  const expiresAt = Math.min(bearer.expiresAt, key?.expiresAt ?? NEVER);
  const { names, mask } = spellingOf(scopes);
  // Written out, since thousands are kept and `create` makes a larger object.
  return {
    $typeName: "postern.v1.Claims",
    tenant: bearer.tenant,
    principal: bearer.principal,
    scopes: names,
    scopeMask: mask,
    audience: bearer.audience,
    tokenId: bearer.id,
    sessionId: bearer.sessionId,
    issuedAt: bearer.issuedAt > 0 ? timestampFromMs(bearer.issuedAt) : undefined,
    expiresAt: expiresAt < NEVER ? timestampFromMs(expiresAt) : undefined,
    narrowed: bearer.narrowed,
    custom: account?.claims ? { ...bearer.custom, ...account.claims } : bearer.custom,
    apiKeyId: bearer.apiKeyId,
    apiKeyMetadata: key?.metadata,
    clientId: bearer.clientId,
    actors: bearer.actors as string[],
  };
}

/** The roles that it holds on `**`. A key that is confined to less holds none there. */
export function rolesOf(reader: Reader, bearer: Bearer, now: number): readonly string[] {
  if (apiKeyOf(reader, bearer)?.resources?.includes(EVERYWHERE) === false) return [];
  return homeOf(reader, bearer).policy.rolesOf(bearer.principal, now, bearer.mapped);
}

/** Whether a normalised resource is within what its API key, if any, is confined to. */
export function mayReach(reader: Reader, bearer: Bearer, resource: string): boolean {
  return apiKeyOf(reader, bearer)?.resources?.some((pattern) => matchesResource(pattern, resource)) ?? true;
}
