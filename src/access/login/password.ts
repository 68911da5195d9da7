import { hasReason } from "../../errors.js";
import { addressBlock } from "../../identity/addresses.js";
import { type CredentialRecord, credentialPlace } from "../../identity/credentials.js";
import { checkBytes, LIMITS } from "../../limits.js";
import type { Account } from "../../policy/model.js";
import { canonicalLogin } from "../../policy/names.js";
import type { Policy } from "../../policy/policy.js";
import type { StoredRecord } from "../../store/port.js";
import type { Call } from "../call.js";
import type { Core } from "../core.js";
import {
  type Attempt,
  badCredential,
  currentRevision,
  fail,
  type Proof,
  requireActive,
  succeed,
} from "./attempt.js";
import { unblockedCounters } from "./lockout.js";
import { proveSecondFactor } from "./second-factor.js";

/** An unknown name and a wrong password go through the same steps, so they look and last the same. */
export function checkPassword(
  core: Core,
  who: { tenant: string; name: string; find(policy: Policy): Account | undefined },
  password: string,
  call: Call,
): Promise<Attempt> {
  checkBytes("the password", password, LIMITS.passwordBytes);
  const { tenant, name } = who;
  const findAccount = (): Account | undefined => {
    const policy = core.replica.tenant(tenant)?.policy;
    return policy && who.find(policy);
  };
  // By account where there is one: a login and a change of password give it different names.
  const principal = findAccount()?.principal;
  const counted = [principal ? `account ${tenant} ${principal}` : `name ${tenant} ${name}`];
  if (call.isEndUser) counted.push(`address ${addressBlock(call.ip)}`);
  return core.hasher.logins.run(async () => {
    const revision = await currentRevision(core);
    const account = findAccount();
    const attempt = { tenant, method: "password", name, account, revision, call };
    const [stored] = await Promise.all([
      core.store.get<CredentialRecord>(credentialPlace(tenant, account?.principal ?? "-")),
      unblockedCounters(core, attempt),
    ]);
    const verdict = await core.hasher.verify(stored?.value.passwordHash, password);
    // A right guess waits until the wrong ones before it are counted, as they may start a block.
    await core.hasher.verdicts.run(async () => {
      if (!account || !stored || verdict === "wrong") await fail(core, attempt, badCredential());
      await unblockedCounters(core, attempt);
    }, counted);
    if (stored && verdict === "outdated") await upgrade(core, stored, password);
    return attempt;
  }, counted);
}

async function upgrade(
  core: Core,
  { tenant, key, value, version }: StoredRecord<CredentialRecord>,
  password: string,
): Promise<void> {
  const write = {
    ...credentialPlace(tenant, key),
    value: { ...value, passwordHash: await core.hasher.hash(password) },
    ifVersion: version,
  };
  await core.writer.commit({ writes: [write], events: [] }).catch((error) => {
    // Another login upgraded it, or the password has just been changed.
    if (!hasReason(error, "CONFLICT")) throw error;
  });
}

export async function provePassword(
  core: Core,
  tenant: string,
  { username, password, totpCode }: { username: string; password: string; totpCode: string },
  call: Call,
): Promise<Proof> {
  checkBytes("the username", username, LIMITS.nameBytes);
  const find = (policy: Policy): Account | undefined => policy.accountByLogin(username);
  const attempt = await checkPassword(core, { tenant, name: canonicalLogin(username), find }, password, call);
  const account = await requireActive(core, attempt);
  await proveSecondFactor(core, attempt, account, totpCode);
  return succeed(core, attempt, account);
}
