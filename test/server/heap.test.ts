import { readdirSync, readFileSync } from "node:fs";
import { getPriority } from "node:os";
import { expect, it } from "vitest";
import { LISTENING, launch, MAIN, scratchDirectory } from "../support/process.js";

it.runIf(process.platform === "linux")(
  "on one core, lowers V8's threads but neither checks nor the store",
  async () => {
    const core = /Cpus_allowed_list:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))![1]!;
    const serve = [MAIN, "serve", "--listen", "127.0.0.1:0", "--data-dir", scratchDirectory()];
    const server = launch("taskset", ["-c", core, process.execPath, ...serve]);
    await server.waitFor(LISTENING);
    const pid = server.child.pid!;
    const priorities = readdirSync(`/proc/${pid}/task`).map((thread) => getPriority(Number(thread)));
    expect(getPriority(pid)).toBe(getPriority());
    expect(priorities.filter((priority) => priority === getPriority()).length).toBeGreaterThanOrEqual(2);
    expect(priorities.filter((priority) => priority === 10).length).toBeGreaterThanOrEqual(4);
    server.child.kill("SIGTERM");
    expect((await server.exited).status).toBe(0);
  },
);
