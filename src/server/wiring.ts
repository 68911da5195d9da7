import { availableParallelism, hostname } from "node:os";
import { ensureOwnTenant, ensureSecrets } from "../access/admin/first-start.js";
import { adminTokenCheck } from "../access/admin-token.js";
import { apiKeyVerifier } from "../access/bearers/api-keys.js";
import { Bearers } from "../access/bearers/bearers.js";
import { outsideJwtVerifier } from "../access/bearers/outside-jwts.js";
import { ownJwtVerifier } from "../access/bearers/own-jwts.js";
import { presharedVerifier } from "../access/bearers/preshared.js";
import { TokenVerifier } from "../access/bearers/tokens.js";
import type { Core } from "../access/core.js";
import { cleanStore } from "../access/fleet/janitor.js";
import { stamper } from "../audit/event.js";
import { Lane, type LaneParts } from "../audit/lane.js";
import { Writer } from "../audit/writer.js";
import { Gate } from "../gate.js";
import { Hasher } from "../identity/hasher.js";
import { Keyring } from "../identity/keyring.js";
import { LoginTally } from "../identity/login-tally.js";
import { smtpMailer } from "../identity/mailer.js";
import { storedUsage } from "../identity/usage.js";
import { Rates } from "../rates.js";
import { Feed } from "../replica/feed.js";
import { Fleet } from "../replica/fleet.js";
import { Replica } from "../replica/replica.js";
import { openStore } from "../store/open.js";
import { within } from "../tasks.js";
import { VERSION } from "../version.js";
import { openVault, requireMasterKeyForFleet } from "./master-key.js";
import { buildReader, CLEAN_UP_MS, every, type Surroundings } from "./reader.js";
import type { Settings } from "./settings.js";
import { openAuditLog } from "./telemetry/audit-log.js";

/** Opens the store and builds a full instance on it, current and holding its lease. */
export async function openCore(settings: Settings, surroundings: Surroundings): Promise<Core> {
  const { id, log, clock, random, teardown } = surroundings;
  const { tenant, audience } = settings;
  requireMasterKeyForFleet(settings);
  const auditLog = settings.auditLog === undefined ? undefined : await openAuditLog(settings.auditLog, log);
  teardown.add("close the audit log", () => auditLog?.close());
  const store = await openStore({ url: settings.store, dataDir: settings.dataDir, log });
  teardown.add("close the store", () => store.close());
  const vault = openVault(settings, random, { create: (await store.head()).seq === 0 });

  const replica = new Replica();
  const feed = new Feed(store, replica, log);
  teardown.add("stop the feed", () => feed.stop());
  await feed.start();
  const keyring = new Keyring(vault, replica, random);

  let writers = 0;
  const lane: LaneParts = {
    store,
    chainKey: () => keyring.stableKey("audit"),
    newWriterId: () => `${id}-${++writers}`,
    recorded: auditLog?.write,
  };
  const writer = new Writer(
    { ...lane, contended: Boolean(settings.store) },
    stamper(clock, `${id}0`),
    replica,
    feed,
  );
  teardown.add("finish the last writes", () => writer.idle());
  // Denials have a lane of their own, so that a login never waits behind a batch of them.
  const batches = new Lane(lane);
  const stampBatched = stamper(clock, `${id}1`);

  const fleet = new Fleet(store, clock, {
    id,
    host: hostname(),
    version: VERSION,
    tenant,
    audience,
    masterKeys: vault.ids,
  });
  const tokens = new TokenVerifier(keyring, feed);
  const reader = buildReader(settings, surroundings, {
    replica,
    feed,
    bearers: new Bearers(replica, [
      presharedVerifier(keyring, tenant, settings.presharedTokens ?? []),
      apiKeyVerifier(keyring, replica, feed),
      ownJwtVerifier(() => core),
      outsideJwtVerifier(() => core),
      tokens,
    ]),
    adminToken: adminTokenCheck(settings.adminToken),
    grantor: fleet,
    writeEvents: (events) => batches.send({ writes: [], events: events.map(stampBatched) }),
    exchangeUsage: storedUsage(store, writer),
  });
  const core: Core = {
    ...reader,
    store,
    writer,
    keyring,
    fleet,
    tokens,
    hasher: new Hasher({
      concurrency: settings.hashConcurrency || Math.min(3, Math.max(1, availableParallelism() - 1)),
      queue: settings.hashQueue,
    }),
    codeLogins: new Gate("logins", 32, 1024),
    loginTally: new LoginTally(
      store,
      writer,
      (name, principal) => !!replica.tenant(name)?.policy.get("account", principal),
    ),
    mail: {
      send: settings.smtpUrl && smtpMailer(settings.smtpUrl, settings.mailFrom),
      queue: new Gate("mails", 4, 1000),
      rates: new Rates(clock, 60_000),
    },
  };

  await ensureSecrets(core);
  await ensureOwnTenant(core);
  if (settings.store === undefined) await fleet.closeOthers();
  await core.lease.start();

  teardown.add("stop the hashing threads", () => core.hasher.threads.close());
  teardown.add("write the last login counts", core.loginTally.flush);
  teardown.add("send the last mail", () =>
    within(settings.shutdownGrace, core.mail.queue.idle(), () => new Error("the mail server is too slow")),
  );
  every(surroundings, 1000, "write login counts", core.loginTally.flush);
  every(surroundings, 10_000, "remove expired leases", () => fleet.removeExpired());
  every(surroundings, CLEAN_UP_MS, "clean the store", () => cleanStore(core));
  return core;
}
