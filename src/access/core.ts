import type { AuditBuffer } from "../audit/buffer.js";
import type { EventDraft } from "../audit/event.js";
import type { Writer } from "../audit/writer.js";
import type { Clock, Random } from "../clock.js";
import { notFound, quote } from "../errors.js";
import type { Gate } from "../gate.js";
import type { Hasher } from "../identity/hasher.js";
import type { Keyring } from "../identity/keyring.js";
import type { LoginTally } from "../identity/login-tally.js";
import type { Mailer } from "../identity/mailer.js";
import type { Meters } from "../identity/meters.js";
import type { Logger } from "../log.js";
import type { Rates } from "../rates.js";
import type { Feed } from "../replica/feed.js";
import type { Fleet } from "../replica/fleet.js";
import type { Lease } from "../replica/lease.js";
import type { Replica } from "../replica/replica.js";
import type { TenantState } from "../replica/tenant-state.js";
import type { Store } from "../store/port.js";
import type { AdminTokenCheck } from "./admin-token.js";
import type { Bearers } from "./bearers/bearers.js";
import type { TokenVerifier } from "./bearers/tokens.js";
import type { Call } from "./call.js";
import type { Config } from "./config.js";
import type { Tallies } from "./tallies.js";

/** What answering from memory needs. A follower has this much. */
export interface Reader {
  config: Config;
  clock: Clock;
  random: Random;
  log: Logger;
  replica: Replica;
  feed: Feed;
  lease: Lease;
  bearers: Bearers;
  meters: Meters;
  adminToken: AdminTokenCheck;
  auditBuffer: AuditBuffer;
  tallies: Tallies;
}

/** A full instance, which also has the store and the keys. */
export interface Core extends Reader {
  /** For reads. Writes go through `writer`. */
  store: Store;
  writer: Writer;
  keyring: Keyring;
  hasher: Hasher;
  fleet: Fleet;
  /** Also verifies refresh tokens, which `bearers` does not know. */
  tokens: TokenVerifier;
  /** Bounds logins by client secret or emailed code, as `hasher.logins` does those by password. */
  codeLogins: Gate;
  loginTally: LoginTally;
  mail: { send: Mailer | undefined; queue: Gate; rates: Rates };
}

export function tenantName(reader: Reader, requested: string): string {
  return requested || reader.config.tenant;
}

/** Tells whether a tenant exists, so authorize the caller first. */
export function existingTenant(reader: Reader, name: string): TenantState {
  const tenant = reader.replica.tenant(name);
  if (!tenant?.exists) throw notFound(`tenant ${quote(name)}`);
  return tenant;
}

/** An audit event, with where its request came from. */
export function eventOf(call: Call, event: EventDraft): EventDraft {
  return { ip: call.ip, requestId: call.requestId, ...event };
}

/** Sixteen random bytes, as ids of tokens and login sessions are written. */
export function newId(reader: Reader): string {
  let id: string;
  // A command line would take a leading dash for a flag.
  do id = reader.random(16).toString("base64url");
  while (id.startsWith("-"));
  return id;
}
