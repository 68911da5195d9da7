import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fromBinary, toBinary } from "@bufbuild/protobuf";
import { StringValueSchema } from "@bufbuild/protobuf/wkt";
import { Client, credentials, Metadata } from "@grpc/grpc-js";
import { expect, it } from "vitest";
import { launch, ROOT, scratchDirectory } from "../support/process.js";
import { exampleSidecar } from "./example-sidecar.js";
import { describeSdk } from "./runner.js";
import { expectTestedSnippets } from "./snippets.js";
import { missingProgram, step } from "./toolchain.js";

const DOWNLOADS = join(ROOT, ".cache/maven");
// These programs end too soon for the optimizing compiler to repay its cost.
const QUICK = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

const scratch = scratchDirectory();
const repository = join(scratch, "repository");
const project = join(scratch, "project");
const classes = join(project, "target/classes");
const classPath = ["-cp", [classes, join(project, "target/dependency/*")].join(delimiter)];
const java = (...args: string[]) => [...QUICK, ...classPath, ...args];

/** An empty Maven repository for dev.postern, which shares every other group's downloads between runs. */
function makeRepository(): void {
  mkdirSync(repository);
  for (const group of ["com", "io", "org"]) mkdirSync(join(DOWNLOADS, group), { recursive: true });
  for (const group of readdirSync(DOWNLOADS).filter((name) => !["dev", "example"].includes(name))) {
    symlinkSync(join(DOWNLOADS, group), join(repository, group));
  }
}

function maven(cwd: string, ...args: string[]): Promise<string> {
  const env = { MAVEN_OPTS: [process.env.MAVEN_OPTS ?? "", ...QUICK].join(" ") };
  return step("mvn", ["--batch-mode", "--quiet", `-Dmaven.repo.local=${repository}`, ...args], { cwd, env });
}

async function prepare() {
  const clone = join(scratch, "clone");
  const copy = (from: string, to: string) =>
    cpSync(join(ROOT, from), to, { recursive: true, filter: (path) => !path.endsWith("/target") });
  for (const path of ["sdk/java", "gen/java"]) copy(path, join(clone, path));
  copy("examples/java", project);
  makeRepository();
  await maven(clone, "-f", "sdk/java", "install");
  await maven(project);
  const programs = join(ROOT, "test/sdk/java");
  const sources = readdirSync(programs).map((name) => join(programs, name));
  await step("javac", [...QUICK.map((flag) => `-J${flag}`), ...classPath, "-d", classes, ...sources]);
  return { program: "java", args: java("Scenario") };
}

/** Calls the example's one method, and gives the answer or the guard's reason. */
function write(address: string, name: string, token?: string): Promise<unknown> {
  const client = new Client(address, credentials.createInsecure(), { "grpc.enable_http_proxy": 0 });
  const metadata = new Metadata();
  if (token) metadata.set("authorization", `Bearer ${token}`);
  return new Promise((resolve) => {
    client.makeUnaryRequest(
      "/example.Docs/Write",
      (value: string) =>
        Buffer.from(toBinary(StringValueSchema, { $typeName: StringValueSchema.typeName, value })),
      (bytes) => fromBinary(StringValueSchema, bytes).value,
      name,
      metadata,
      (error, answer) => resolve(error ? (error.metadata.get("postern-reason")[0] ?? error) : answer),
    );
  }).finally(() => client.close());
}

const missing = missingProgram("javac", "-version", "17") ?? missingProgram("mvn", "--version", "3.8");

describeSdk("the Java SDK, installed by Maven", missing, {
  frameworks: { "grpc-java": "grpc" },
  prepare,
  more(context) {
    it("compiles the generated code once", () => {
      const compiled = (folder: string) =>
        existsSync(join(scratch, "clone/sdk/java/target", folder, "dev/postern/v1"));
      expect(compiled("classes")).toBe(true);
      expect(compiled("test-classes")).toBe(false);
    });

    it("logs why a call went unchecked, and nothing about socket options", async () => {
      const { program } = context();
      await program.waitFor(/a call could not be checked: DEADLINE_EXCEEDED/);
      expect(program.output.stderr).not.toContain("Unknown channel option");
    });

    it("keeps a renewal that a waiter left, sends a wrong code once, and refuses bad settings", async () => {
      const refused = "java.lang.IllegalArgumentException:";
      expect((await step("java", java("Checks"))).trim().split("\n")).toEqual([
        "after a waiter left: token, more logins: 0",
        "a wrong code: TOTP_INVALID, calls: 1",
        "a token with a line break: INVALID_ARGUMENT",
        ...Array(10).fill(
          `${refused} the server address must be http://HOST:PORT, https://HOST:PORT or unix:PATH`,
        ),
        `${refused} TLS settings need an https:// server address`,
        `${refused} TLS settings must be made by TlsChannelCredentials`,
      ]);
    });

    it("guards the example service by the resource in its request", async () => {
      const { url, alice } = await exampleSidecar();
      const server = launch("java", java("example.DocsServer", url, "0"));
      const address = (await server.waitFor(/serving gRPC on (\S+)\n/))[1]!;
      expect(await write(address, "eng/42")).toBe("CREDENTIAL_REQUIRED");
      expect(await write(address, "eng/42", alice)).toBe("user:alice may write 1048576 bytes");
      expect(await write(address, "hr/42", alice)).toBe("NO_MATCHING_RULE");
      server.child.kill();
      await server.exited;
    });

    it("logs the example client in", async () => {
      const { url } = await exampleSidecar();
      const ask = (BOB_PASSWORD: string) =>
        step("java", java("example.AskAboutAlice", url), { env: { BOB_PASSWORD } });
      expect(await ask("bob-passphrase")).toBe("Alice may write docs/eng/42: true\n");
      await expect(ask("wrong")).rejects.toThrow("BOB_PASSWORD is wrong");
    });
  },
});

it("shows only tested Java in its manual", () => expectTestedSnippets("docs/sdk-java.md"));
