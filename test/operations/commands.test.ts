import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { parse } from "csv-parse/sync";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { AuditService } from "../../gen/ts/postern/v1/audit_pb.js";
import { FleetService } from "../../gen/ts/postern/v1/fleet_pb.js";
import { ADMIN_TOKEN, type Instance, MASTER_KEY, startInstance, TEAM_POLICY } from "../support/instance.js";
import { freePort, MISSING_MONGOD } from "../support/mongod.js";
import { describeWith } from "../support/needs.js";
import { launch, MAIN, ROOT, runCli, scratchDirectory } from "../support/process.js";

let postern: Instance;
beforeAll(async () => {
  postern = await startInstance({ policy: TEAM_POLICY });
});
const env = () => ({ POSTERN_SERVER: postern.url, POSTERN_TOKEN: ADMIN_TOKEN });
const cli = (...args: string[]) => runCli(args, { env: env() });

it("exports the trail as JSON lines, and as CSV in which no cell is a formula", async () => {
  const targets = ["=cmd()", " @SUM(1)", 'a;=1,"b"\nc', "zoë"];
  await postern
    .client(AuditService, ADMIN_TOKEN)
    .recordEvents({ events: targets.map((target) => ({ type: "app.export", target })) });
  const jsonl = (await cli("audit", "--type", "app.export", "--format", "jsonl")).stdout;
  expect(
    jsonl
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line).target)
      .reverse(),
  ).toEqual(targets);
  const rows = parse<any>((await cli("audit", "--type", "app.export", "--format", "csv")).stdout, {
    bom: true,
    columns: true,
  });
  expect(rows.map(({ target }) => target).reverse()).toEqual([
    "'=cmd()",
    "' @SUM(1)",
    expect.stringMatching(/^a;'=1,"b"\\/),
    "zoë",
  ]);
});

it("tails the trail, and verifies it against saved heads", async () => {
  const tail = launch(process.execPath, [MAIN, "audit", "tail", "--type", "login.succeeded"], { env: env() });
  await tail.waitFor(/Waiting/);
  await postern.login("bob");
  await tail.waitFor(/login.succeeded +user:bob/);
  tail.child.kill();
  const heads = join(scratchDirectory(), "heads.json");
  expect(await cli("audit", "verify", "--save-heads", heads)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/all intact/),
  });
  const longer = readFileSync(heads, "utf8").replace(/"position": "/, "$&9");
  expect(await runCli(["audit", "verify", "--heads", "-"], { env: env(), stdin: longer })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/shorter than its kept head/),
  });
});

it("lists the fleet, undoes a revocation and rotates a key", async () => {
  expect((await cli("fleet")).stdout).toMatch(
    new RegExp(`LAG +RENEWED\n${postern.core.fleet.self.id} .* 0 +[\\d.]+s ago`),
  );
  const { accessToken, claims } = await postern.login("bob");
  await postern.revokeToken(accessToken);
  expect((await cli("revocation", "list")).stdout).toMatch(/token +user:bob/);
  expect((await cli("revocation", "undo", claims!.tokenId)).stdout).toMatch(/is not in force now/);
  expect((await postern.validate(accessToken)).valid).toBe(true);
  expect((await cli("signing-key", "retire", "1", "--yes")).status).toBe(0);
  expect(JSON.parse((await cli("signing-key", "list", "--json")).stdout).signing_keys).toMatchObject([
    { id: 2, signing: true },
  ]);
});

it("does not serve, restore or migrate with an empty option", async () => {
  expect((await cli("serve", "--listen", "127.0.0.1:0", "--store", "")).stderr).toMatch(/--store is empty/);
  expect((await cli("restore", "a.jsonl.gz", "--store", "", "--yes")).stderr).toMatch(/--store is empty/);
  expect((await cli("migrate", "--data-dir", "")).stderr).toMatch(/--data-dir is empty/);
});

it("has a doctor that asks the server at --listen", async () => {
  const listen = `0.0.0.0:${new URL(postern.url).port}`;
  const { stdout } = await runCli(["doctor", "--data-dir", postern.settings.dataDir, "--listen", listen], {
    env: { POSTERN_SERVER: "", POSTERN_TOKEN: ADMIN_TOKEN },
  });
  expect(stdout).toMatch(/^ok +lag /m);
});

it("has a doctor that gives each finding its remedy", async () => {
  const doctor = (args: string[], more = {}) => runCli(["doctor", ...args], { env: { ...env(), ...more } });
  expect(await doctor(["--data-dir", postern.settings.dataDir])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^(ok +(configuration|store|clock|keys|lag) .*\n){5}$/),
  });
  expect(await doctor(["--max-staleness", "soon"])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/problem +configuration .*--max-staleness.*\n +remedy: /),
  });

  const stopped = await startInstance({ env: { POSTERN_MASTER_KEY: undefined } });
  stopped.clock.advance("1m");
  expect((await stopped.client(FleetService, ADMIN_TOKEN).diagnose({})).findings).toContainEqual(
    expect.objectContaining({ area: "clock", remedy: expect.stringMatching(/NTP/) }),
  );
  await stopped.close();
  chmodSync(join(stopped.settings.dataDir, "master.key"), 0o644);
  const { status, stdout } = await doctor(
    ["--data-dir", stopped.settings.dataDir, "--listen", "0.0.0.0:7410"],
    { POSTERN_MASTER_KEY: MASTER_KEY },
  );
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/without TLS.*others can read.*wrong master key/s),
  ]);
});

describeWith("postern deps", MISSING_MONGOD, () => {
  it("starts a local replica set that Postern serves from, and stops it", async () => {
    const port = String(await freePort());
    const PATH = `${process.env.PATH}${delimiter}${join(ROOT, ".cache/mongod")}`;
    const dataDir = scratchDirectory();
    const deps = (action: string, more = {}) =>
      runCli(["deps", action, "--port", port], {
        env: { PATH, POSTERN_DATA_DIR: dataDir, POSTERN_JSON: "1", ...more },
      });
    onTestFinished(async () => void (await deps("stop")));
    expect((await deps("start", { PATH: "" })).stderr).toMatch(/no mongod on PATH/);
    const { url } = JSON.parse((await deps("start")).stdout);
    const served = await startInstance({ flags: { store: url }, policy: TEAM_POLICY });
    expect((await served.login("bob")).claims!.principal).toBe("user:bob");
    await served.close();
    expect((await deps("stop", { POSTERN_DATA_DIR: scratchDirectory() })).stderr).toMatch(/another MongoDB/);
    expect([
      (await deps("status")).status,
      (await deps("stop")).status,
      (await deps("status")).status,
    ]).toEqual([0, 0, 1]);
    expect((await deps("status", { POSTERN_JSON: "" })).stdout).toContain(`not running on port ${port}`);
    expect((await deps("logs")).stdout).toMatch(/"msg"/);
  });
});
