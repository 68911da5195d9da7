// One round runs with the other tests. `npm run faults` runs twenty, and FAULT_SEED picks another order.
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { MongoClient } from "mongodb";
import { expect, it, onTestFinished } from "vitest";
import { AuditService } from "../../gen/ts/postern/v1/audit_pb.js";
import { pages, Reason } from "../../src/client/index.js";
import { ADMIN_TOKEN } from "../support/instance.js";
import { MISSING_MONGOD } from "../support/mongod.js";
import { describeWith } from "../support/needs.js";
import { type Cluster, type Sidecar, STALENESS_MS, startCluster } from "./cluster.js";
import { startLoad } from "./load.js";

const ROUNDS = Number(process.env.FAULT_ROUNDS ?? 1);
const SEED = Number(process.env.FAULT_SEED ?? 1);
const STREAM_GIVEN_UP_MS = 6000;

async function whilePaused({ process: { pid } }: Sidecar, during: () => Promise<unknown>): Promise<void> {
  process.kill(pid, "SIGSTOP");
  await during().finally(() => process.kill(pid, "SIGCONT"));
}

const FAULTS: Record<string, (cluster: Cluster, victim: Sidecar) => Promise<unknown>> = {
  async "kill -9 of the primary"({ set }) {
    const primary = await set.primary();
    await primary.kill();
    await set.primary();
    await sleep(1000);
    await primary.restart();
  },
  "a step-down": ({ set }) => set.stepDown(),
  async "a cut connection"({ relays }) {
    for (const relay of relays) relay.cut();
    await sleep(STALENESS_MS + 1500);
    for (const relay of relays) relay.mend();
  },
  "a paused instance": (_, victim) => whilePaused(victim, () => sleep(STALENESS_MS + 1500)),
  "a killed sidecar": (_, victim) => victim.restart("kill"),
  async "a lost position in the change stream"({ store, sidecars, relays }) {
    const client = await MongoClient.connect(store);
    // An instance misses a change, and by the time that it is back neither its stream nor the log has it.
    relays[0]!.cut();
    const change = () => sidecars[0]!.admin.createGroup({ group: { name: `lost${Date.now()}` } });
    await expect.poll(() => change().then(() => "written", String), { timeout: 30_000 }).toBe("written");
    await client.db().collection("postern_log").drop();
    // Until the instance gives up on its stream, the driver could still resume it from the oplog.
    await sleep(STREAM_GIVEN_UP_MS);
    relays[0]!.mend();
    await client.close();
  },
  async "a rolling restart"({ sidecars }) {
    for (const sidecar of sidecars) await sidecar.restart("stop");
  },
};

describeWith("A fleet under steady load", MISSING_MONGOD, () => {
  it(`keeps every guarantee and loses nothing through each fault (seed ${SEED})`, {
    timeout: 300_000 * ROUNDS,
  }, async () => {
    const numbers = fc.sample(fc.noBias(fc.nat(2 ** 30 - 1)), { seed: SEED, numRuns: 20_000 });
    const generator = (at: number) => () => numbers[at++ % numbers.length]! / 2 ** 30;
    const plan = generator(0);
    const cluster = await startCluster();
    onTestFinished(cluster.stop);
    const { sidecars } = cluster;
    const load = startLoad(sidecars, generator(10_000));
    onTestFinished(load.stop);
    const { acknowledged } = load;

    /** Every instance takes writes and follows the others' again, by itself. */
    const recovery = async (after: string) => {
      const works = async ({ login, revokeToken }: Sidecar) => {
        const { accessToken } = await login("alice");
        const { revision } = await revokeToken(accessToken);
        await Promise.all(sidecars.map(({ validate }) => validate(accessToken, { minRevision: revision })));
      };
      await expect
        .poll(() => Promise.all(sidecars.map(works)).then(() => "recovered", String), {
          timeout: 60_000,
          interval: 200,
          message: after,
        })
        .toBe("recovered");
      const before = acknowledged.revoked.length;
      await expect
        .poll(() => acknowledged.revoked.length, { timeout: 60_000, message: after })
        .toBeGreaterThan(before + 5);
      expect(load.violations, after).toEqual([]);
    };
    await recovery("the start");
    for (let round = 0; round < ROUNDS; round++) {
      const order = Object.entries(FAULTS)
        .map((fault) => ({ fault, rank: plan() }))
        .sort((a, b) => a.rank - b.rank);
      for (const {
        fault: [name, inflict],
      } of order) {
        const victim = sidecars[Math.floor(plan() * sidecars.length)]!;
        await inflict(cluster, victim);
        await recovery(`${name} (round ${round + 1}, ${victim.name})`);
      }
    }
    await load.stop();
    expect(load.violations).toEqual([]);

    const [first] = sidecars as [Sidecar];
    const { revision: minRevision } = await first.admin.createGroup({ group: { name: "last" } });
    for (const sidecar of sidecars) {
      for (const { token } of acknowledged.revoked) {
        expect([Reason.TOKEN_REVOKED, Reason.TOKEN_EXPIRED], sidecar.name).toContain(
          (await sidecar.validate(token, { minRevision })).reason,
        );
      }
    }
    const found = new Set<string>();
    for await (const { groups } of pages((pageToken) =>
      first.admin.listGroups({ pageToken, pageSize: 1000 }),
    ))
      for (const { name } of groups) found.add(`group ${name}`);
    for await (const { events } of pages((pageToken) =>
      first.operator.audit({ pageToken, pageSize: 1000 }),
    )) {
      for (const { type, target, details } of events) found.add(`${type} ${details?.token_id ?? target}`);
    }
    const expected = [
      ...acknowledged.logins.map((id) => `login.succeeded ${id}`),
      ...acknowledged.revoked.map(({ id }) => `token.revoked ${id}`),
      ...acknowledged.groups.flatMap((name) => [`group ${name}`, `policy.changed ${name}`]),
    ];
    expect(expected.filter((item) => !found.has(item))).toEqual([]);
    for await (const { problems } of first.client(AuditService, ADMIN_TOKEN).verifyTrail({}))
      expect(problems).toEqual([]);
    const logs = sidecars.map(({ earlier, process }) => earlier + process.logs()).join("");
    expect(logs.split("\n").filter((line) => line.includes('"level":"error"'))).toEqual([]);
    expect(logs.includes("loading a snapshot"), "the lost position forced a reload").toBe(true);
    const { logins, revoked, groups } = acknowledged;
    process.stderr.write(
      `Faults: ${JSON.stringify({ rounds: ROUNDS, logins: logins.length, revocations: revoked.length, changes: groups.length, ...load.counts })}\n`,
    );
  });
});
