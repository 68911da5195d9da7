import type { Command } from "commander";
import { createLogger } from "../../log.js";
import { expectShortCalls, limitHeapGrowth, subdueHelperThreads } from "../../server/heap.js";
import { readSettings, type Settings } from "../../server/settings.js";
import type { startServer } from "../../server/start.js";
import { EXIT } from "../failure.js";
import { addExamples, refuseEmpty } from "../options.js";
import { addSettings } from "../settings.js";
import { stopRequested } from "../shutdown.js";
import { say } from "../terminal.js";

type Server = Awaited<ReturnType<typeof startServer>>;

export function define(command: Command): void {
  const flags = addSettings(command);
  addExamples(command, [
    "postern serve --policy policy.yaml",
    "postern serve --listen unix:/run/postern.sock --data-dir /var/lib/postern",
    "postern serve --follow https://postern.internal:7410 --audience docs",
  ]).action(async () => {
    // An empty --store or --tls-cert would otherwise start a server that is alone, or in the clear.
    refuseEmpty(command, ["audience"]);
    await serve(readSettings(flags(), process.env));
  });
}

export interface ServeOptions {
  /** Where a policy file's secrets come from. */
  env?: NodeJS.ProcessEnv;
  onReady?: (server: Server) => void;
  /** See `stopRequested`. */
  signalEchoMs?: number;
}

/** Runs a server until a signal stops it. */
export async function serve(settings: Settings, options: ServeOptions = {}): Promise<void> {
  const log = createLogger(settings.logLevel, (line) => process.stderr.write(line));
  process.removeAllListeners("uncaughtException").on("uncaughtException", (error) => {
    log.error("crashed", { error });
    process.exit(EXIT.error);
  });
  // Listening first lets a start that is under way finish, so that its password is not lost.
  const stop = stopRequested(options.signalEchoMs);
  const { startServer } = await import("../../server/start.js");
  limitHeapGrowth();
  subdueHelperThreads();
  const server = await startServer(settings, { log, env: options.env ?? process.env });
  expectShortCalls();
  try {
    if (server.firstAdministrator) {
      say("Created the first administrator. This password is shown only once.");
      say(`  username: ${server.firstAdministrator.username}`);
      say(`  password: ${server.firstAdministrator.password}`);
    }
    options.onReady?.(server);
    log.info("stopping", { signal: await stop });
  } finally {
    await server.close();
  }
}
