import { readFile } from "node:fs/promises";
import { type Command, Option } from "commander";
import {
  type LocalMongo,
  logPathOf,
  type MongoStatus,
  startLocalMongo,
  statusOf,
  stopLocalMongo,
} from "../../../server/maintenance/local-mongo.js";
import { EXIT } from "../../failure.js";
import { addExamples, envOption, jsonOption } from "../../options.js";
import { printFile, printJson, say } from "../../terminal.js";
import { parseCount } from "../../values.js";

interface Flags {
  dataDir: string;
  port: string;
  json?: boolean;
  lines: string;
}

function report(status: MongoStatus, json: boolean | undefined): void {
  if (json) printJson(status);
  else if (!status.running) say(`MongoDB is not running on port ${new URL(status.url).port}.`);
  else if (!status.ready) say("MongoDB is running, but is not primary yet. See: postern deps logs");
  else say(`MongoDB is ready. With a POSTERN_MASTER_KEY, run: postern serve --store '${status.url}'`);
}

async function printLog(mongo: LocalMongo, { lines }: Flags): Promise<void> {
  const count = parseCount("--lines", lines);
  const text = await readFile(logPathOf(mongo), "utf8").catch(() => {
    throw new Error(`there is no log at ${logPathOf(mongo)}; postern deps start makes one`);
  });
  printFile(
    text
      .split("\n")
      .slice(-count - 1)
      .join("\n"),
  );
}

const ACTIONS: Record<string, [summary: string, run: (mongo: LocalMongo, flags: Flags) => Promise<void>]> = {
  status: [
    "say whether it is running; the exit status is 1 if it is not ready",
    async (mongo, { json }) => {
      const status = await statusOf(mongo);
      report(status, json);
      if (!status.ready) process.exitCode = EXIT.denied;
    },
  ],
  start: [
    "start it from the mongod on PATH, and wait until it is ready",
    async (mongo, { json }) => report(await startLocalMongo(mongo), json),
  ],
  stop: ["stop it, and keep its data", async (mongo, { json }) => report(await stopLocalMongo(mongo), json)],
  logs: ["print the end of its log", printLog],
};

export function define(command: Command): void {
  addExamples(command, ["postern deps start", "postern deps logs --lines 20"]);
  for (const [name, [summary, run]] of Object.entries(ACTIONS)) {
    const action = command
      .command(name)
      .description(summary)
      .addOption(envOption("--data-dir <DIR>", "its data is in mongodb/ here").default(".postern"));
    action.option("--port <PORT>", "its port, on loopback", "27017");
    action.addOption(name === "logs" ? new Option("--lines <N>", "how many").default("100") : jsonOption());
    action.action((flags: Flags) => {
      const port = parseCount("--port", flags.port);
      if (port > 65_535) throw new Error("--port must be 65535 or less");
      return run({ dataDir: flags.dataDir, port }, flags);
    });
  }
}
