import { randomBytes } from "node:crypto";
import { fileURLToPath } from "node:url";
import { createLogger } from "../../src/log.js";
import { openStore } from "../../src/store/open.js";
import type { Write } from "../../src/store/port.js";
import { percentile } from "../load/run.js";
import type { ServerProcess } from "../process.js";
import { figure, printTable } from "../report.js";
import { type Plan, runRound, SATURATING } from "../rounds.js";
import { createScenario, type Scenario } from "../scenario.js";
import { startEmpty } from "../targets/empty.js";
import { asOperator, issueTokens, startPostern, targetsOf } from "../targets/postern.js";
import { type Served, serve } from "../targets/serve.js";
import type { Target } from "../targets/target.js";

const EXAMPLE = fileURLToPath(new URL("../../../examples/policy.yaml", import.meta.url));
const STARTS = 5;
const LOAD_SECONDS = 10;
const CHANGES = 300;

type Options = Parameters<typeof serve>[0];

async function timedStart(options: Options): Promise<{ server: Served; seconds: number }> {
  const times: number[] = [];
  for (;;) {
    const start = performance.now();
    const server = await serve(options);
    if (times.push((performance.now() - start) / 1000) === STARTS)
      return { server, seconds: percentile(times, 0.5) };
    await server.stop();
  }
}

async function memoryUnder(server: ServerProcess, targets: Target[]): Promise<Record<string, string>> {
  const samples: number[] = [];
  const sampler = setInterval(() => samples.push(server.residentMegabytes() ?? Number.NaN), 100);
  for (const target of targets)
    await runRound(target, [], { ...SATURATING, until: { seconds: LOAD_SECONDS } });
  clearInterval(sampler);
  await server.stop();
  return {
    "Resident MB under load": figure(percentile(samples, 0.5)),
    "At most": figure(Math.max(...samples)),
  };
}

async function row(
  name: string,
  { server, seconds }: { server: Served; seconds: number },
  scenario: Scenario,
  tokens: string[],
  principalOf?: () => string,
): Promise<Record<string, string>> {
  const { validate, check } = targetsOf(server, scenario, tokens, principalOf);
  return {
    State: name,
    "Start to ready, s": figure(seconds, 2),
    ...(await memoryUnder(server, [validate, check])),
  };
}

async function addRevocations(dataDir: string, count: number): Promise<void> {
  const store = await openStore({ dataDir, log: createLogger("error", () => {}) });
  const value = { target: "token", time: Date.now(), actor: "user:bench" };
  const revocation = (): Write => ({
    kind: "revoked_id",
    tenant: "default",
    key: randomBytes(16).toString("base64url"),
    value,
    expiresAt: Date.now() + 86_400_000,
  });
  for (let done = 0; done < count; done += 100_000)
    await store.commit({ writes: Array.from({ length: 100_000 }, revocation), events: [] });
  await store.close();
}

/** Start to ready, and memory while validating and checking at the peak rate. */
export async function measureFootprint(plan: Plan): Promise<void> {
  const { scenario, core } = plan;
  const env = {
    ALICE_PASSWORD: randomBytes(12).toString("hex"),
    BOB_PASSWORD: randomBytes(12).toString("hex"),
  };
  const example = await timedStart({ core, args: ["--policy", EXAMPLE], env });
  const questions = scenario.questions.map((question, i) => ({
    ...question,
    resource: `${question.allowed ? "docs" : "mail"}/${i}`,
  }));
  const bobs = await issueTokens(
    example.server,
    questions.map(() => "user:bob"),
  );
  const rows = [
    await row(
      "The example policy, from an empty directory",
      example,
      { ...scenario, questions },
      bobs,
      () => "user:bob",
    ),
  ];

  const { server, tokens } = await startPostern(plan);
  const { dataDir } = server;
  await server.stop();
  rows.push(await row("The full policy", await timedStart({ core, dataDir }), scenario, tokens));
  await addRevocations(dataDir, 1_000_000);
  rows.push(
    await row(
      "The full policy and a million revocations",
      await timedStart({ core, dataDir }),
      scenario,
      tokens,
    ),
  );
  const empty = await startEmpty(tokens, core);
  rows.push({ State: empty.name, "Start to ready, s": "", ...(await memoryUnder(empty.server, [empty])) });
  printTable(`On one core; starts are medians of ${STARTS}`, rows);
}

/** One grant made and removed, through the API and durably, in a small policy and in the full one. */
export async function measureChange({ scenario, core }: Plan): Promise<void> {
  const scenarios = [createScenario(10), scenario];
  const servers: Served[] = [];
  for (const each of scenarios) servers.push((await startPostern({ scenario: each, core })).server);
  const times = servers.map((): number[] => []);
  for (let round = 0; round < 6; round++) {
    for (const [s, server] of servers.entries()) {
      await asOperator(server, async (_, admin) => {
        for (let i = 0; i < CHANGES / 2; i++) {
          const grant = { principal: "group:g1", role: "reader", resource: `changed/${i}` };
          for (const change of [() => admin.createGrant({ grant }), () => admin.deleteGrant(grant)]) {
            const start = performance.now();
            await change();
            if (round > 1) times[s]?.push(performance.now() - start);
          }
        }
      });
    }
  }
  const [small = 1] = times.map((all) => percentile(all, 0.5));
  printTable(
    "One small change",
    scenarios.map(({ users }, s) => ({
      Policy: `${figure(users)} users`,
      "p50 ms": figure(percentile(times[s] ?? [], 0.5), 2),
      "Times the first": figure(percentile(times[s] ?? [], 0.5) / small, 2),
    })),
  );
}
