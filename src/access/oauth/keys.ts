import type { MessageInitShape } from "@bufbuild/protobuf";
import { durationMs, timestampFromMs } from "@bufbuild/protobuf/wkt";
import type * as pb from "../../../gen/ts/postern/v1/oauth_pb.js";
import type { Unit } from "../../audit/writer.js";
import { invalid, notFound, quote } from "../../errors.js";
import {
  type JwtKey,
  jwtKeyPlace,
  jwtKeysOf,
  keyIdPrefix,
  NEW_KEY_PAIR,
  pemOf,
  signerAmong,
} from "../../identity/jwt-keys.js";
import { LIMITS } from "../../limits.js";
import { ALGORITHMS, type Algorithm } from "../../policy/kinds/client.js";
import { formatRevision } from "../../replica/revision.js";
import type { Call } from "../call.js";
import { actedBy, authorizeOperator, type Caller } from "../caller.js";
import { type Core, existingTenant, tenantName } from "../core.js";
import { parentRevocation } from "../login/parents.js";
import { type Page, pageOfList } from "../paging.js";

type KeyInfo = MessageInitShape<typeof pb.JwtKeySchema>;

async function planKeys(
  core: Core,
  tenant: string,
  algorithms: readonly Algorithm[],
  delayMs = 0,
  caller?: Caller,
): Promise<Unit & { keys: JwtKey[] }> {
  existingTenant(core, tenant);
  const older = jwtKeysOf(core.replica, tenant);
  const serial = (older[0]?.serial ?? 0) + 1;
  const keys: JwtKey[] = [];
  for (const algorithm of algorithms) {
    const pair = await NEW_KEY_PAIR[algorithm]();
    const id = keyIdPrefix(core.keyring) + core.random(6).toString("hex");
    const sealed = core.keyring.seal(
      jwtKeyPlace(tenant, id),
      pair.privateKey.export({ type: "pkcs8", format: "der" }),
    );
    const publicKey = pair.publicKey.export({ format: "jwk" });
    const createdAt = core.clock.now();
    // With no older key to sign meanwhile, there is nothing to wait for.
    const signsFrom = createdAt + (older.some((key) => key.algorithm === algorithm) ? delayMs : 0);
    keys.push({ id, serial, algorithm, publicKey, createdAt, signsFrom, sealed });
  }
  return {
    keys,
    writes: keys.map((value) => ({ ...jwtKeyPlace(tenant, value.id), value })),
    events: keys.map(({ id, algorithm }) => {
      const event = { type: "jwt_key.created", tenant, target: id, details: { algorithm } };
      return caller ? actedBy(caller, event) : event;
    }),
  };
}

/** A tenant's keys, with one for each algorithm. They are made when first needed, which keeps a start quick. */
export async function readyKeys(core: Core, tenant: string): Promise<JwtKey[]> {
  const missing = (): Algorithm[] => {
    const keys = jwtKeysOf(core.replica, tenant);
    return ALGORITHMS.filter((algorithm) => !keys.some((key) => key.algorithm === algorithm));
  };
  while (missing().length > 0) await core.writer.transact(() => planKeys(core, tenant, missing()));
  return jwtKeysOf(core.replica, tenant);
}

function infoOf(core: Core, tenant: string, key: JwtKey): KeyInfo {
  return {
    id: key.id,
    algorithm: key.algorithm,
    createdAt: timestampFromMs(key.createdAt),
    signsFrom: timestampFromMs(key.signsFrom),
    signing: signerAmong(jwtKeysOf(core.replica, tenant), key.algorithm, core.clock.now())?.id === key.id,
    publicKeyPem: pemOf(key),
  };
}

export async function listJwtKeys(
  core: Core,
  request: pb.ListJwtKeysRequest,
  call: Call,
): Promise<Page<KeyInfo>> {
  await authorizeOperator(core, call);
  const tenant = tenantName(core, request.tenant);
  await core.feed.syncPromptly();
  existingTenant(core, tenant);
  const order = ({ serial, id }: JwtKey): string => String(serial).padStart(9, "0") + id;
  const page = pageOfList(jwtKeysOf(core.replica, tenant), request, order);
  return { ...page, items: page.items.map((key) => infoOf(core, tenant, key)) };
}

export async function rotateJwtKeys(
  core: Core,
  request: pb.RotateJwtKeysRequest,
  call: Call,
): Promise<{ jwtKeys: KeyInfo[]; revision: string }> {
  const caller = await authorizeOperator(core, call);
  const tenant = tenantName(core, request.tenant);
  const algorithms = ALGORITHMS.filter((name) => request.algorithm === "" || request.algorithm === name);
  if (algorithms.length === 0)
    throw invalid(`algorithm ${quote(request.algorithm)} is not one of ${ALGORITHMS.join(", ")}`);
  const delay = request.delay ? durationMs(request.delay) : 0;
  if (delay < 0 || delay > LIMITS.tokenLifetimeMs) throw invalid("delay must be between zero and 90 days");
  const { keys, revision } = await core.writer.transact(() =>
    planKeys(core, tenant, algorithms, delay, caller),
  );
  return { jwtKeys: keys.map((key) => infoOf(core, tenant, key)), revision: formatRevision(revision) };
}

export async function retireJwtKey(
  core: Core,
  { id, ...request }: pb.RetireJwtKeyRequest,
  call: Call,
): Promise<{ revision: string }> {
  const caller = await authorizeOperator(core, call);
  const tenant = tenantName(core, request.tenant);
  const { revision } = await core.writer.transact(() => {
    // A mistyped id must not pass for a leaked key put out of use.
    if (!existingTenant(core, tenant).table("jwt_key").has(id)) throw notFound(`JWT key ${quote(id)}`);
    return {
      writes: [jwtKeyPlace(tenant, id), parentRevocation(core, tenant, id, caller.actor)],
      events: [actedBy(caller, { type: "jwt_key.retired", tenant, target: id })],
    };
  });
  return { revision: formatRevision(revision) };
}
