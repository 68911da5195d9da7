import { cpSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { parseAllDocuments } from "yaml";
import { Health, HealthCheckResponse_ServingStatus } from "../../gen/ts/grpc/health/v1/health_pb.js";
import { SETTINGS } from "../../src/server/settings.js";
import { ADMIN_TOKEN, clientsOf, startInstance, TEAM_POLICY } from "../support/instance.js";
import { LISTENING, launch, ROOT, scratchDirectory } from "../support/process.js";

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");

it("builds a server that answers when the Dockerfile's steps are run in a clean folder", {
  timeout: 600_000,
}, async () => {
  const sent = read(".dockerignore").match(/(?<=^!).*/gm);
  const stages = new Map<string, string>();
  const image = {
    root: "",
    cwd: "",
    env: {} as Record<string, string>,
    user: "root",
    command: [] as string[],
  };
  const inImage = (path: string) => (path.startsWith("/") ? join(image.root, path) : join(image.cwd, path));
  for (const line of read("Dockerfile").match(/^[A-Z].*/gm)!) {
    const [step, ...words] = line.split(" ") as [string, ...string[]];
    if (step === "FROM") stages.set(words[2] ?? "", Object.assign(image, { root: scratchDirectory() }).root);
    if (step === "WORKDIR")
      mkdirSync(Object.assign(image, { cwd: inImage(words[0]!) }).cwd, { recursive: true });
    if (step === "ENV") image.env = Object.fromEntries(words.map((pair) => pair.split(/=(.*)/)));
    if (step === "USER") image.user = words[0]!;
    if (step === "ENTRYPOINT" || step === "CMD") image.command.push(...JSON.parse(words.join(" ")));
    if (step === "RUN") {
      const result = await launch("sh", ["-c", words.join(" ")], {
        cwd: image.cwd,
        env: { npm_config_prefer_offline: "true" },
      }).exited;
      expect(result.status, result.stdout + result.stderr).toBe(0);
    }
    if (step !== "COPY") continue;
    const from = stages.get(/--from=(\w+)/.exec(line)?.[1] ?? "none");
    const sources = words.filter((word) => !word.startsWith("--"));
    const target = sources.pop()!;
    for (const source of sources) {
      if (!from) expect(sent).toContain(source);
      cpSync(
        join(from ?? ROOT, source),
        inImage(target.endsWith("/") ? target + source.split("/").at(-1) : target),
        { recursive: true, verbatimSymlinks: true },
      );
    }
  }
  expect(image.user).toBe("1000:1000");
  expect(existsSync(inImage("node_modules/typescript"))).toBe(false);

  const [, main, ...args] = image.command;
  const env = {
    ...image.env,
    POSTERN_LISTEN: "127.0.0.1:0",
    POSTERN_DATA_DIR: inImage(image.env.POSTERN_DATA_DIR!),
    POSTERN_ADMIN_TOKEN: ADMIN_TOKEN,
  };
  const server = launch(process.execPath, [inImage(main!), ...args], { cwd: image.cwd, env });
  const postern = clientsOf((await server.waitFor(LISTENING))[1]!);
  await postern.apply(TEAM_POLICY);
  expect((await postern.check((await postern.login("bob")).accessToken, "docs:read")).allowed).toBe(true);
  postern.transport.close();
  server.child.kill("SIGTERM");
  expect((await server.exited).status).toBe(0);
});

it("names only real settings and health services in the compose file and the manifest", async () => {
  const texts = ["deploy/compose.yaml", "deploy/kubernetes.yaml"].map(read);
  const documents = texts.flatMap((text) => parseAllDocuments(text, { merge: true }));
  expect(documents.flatMap(({ errors }) => errors)).toEqual([]);
  const known = Object.values(SETTINGS).flatMap(({ env, flag, secret, fromFile }) => [
    env,
    `--${flag}`,
    ...(secret || fromFile ? [`${env}_FILE`] : []),
  ]);
  const named = [...texts.join("").match(/POSTERN_\w+/g)!, ...texts[1]!.match(/(?<=args: .*)--[\w-]+/g)!];
  expect([...known, "POSTERN_SERVER"]).toEqual(expect.arrayContaining(named));

  const health = (await startInstance()).client(Health);
  for (const [, service = ""] of texts[1]!.matchAll(/grpc: \{port: 7410(?:, service: (\w+))?\}/g)) {
    expect((await health.check({ service })).status).toBe(HealthCheckResponse_ServingStatus.SERVING);
  }
});
