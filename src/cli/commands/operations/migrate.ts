import type { Command } from "commander";
import { createLogger } from "../../../log.js";
import { migrateToMongo } from "../../../server/maintenance/migrate.js";
import { masterKeyPath } from "../../../server/master-key.js";
import { readSettings } from "../../../server/settings.js";
import { addExamples, jsonOption, refuseEmpty } from "../../options.js";
import { addSettings } from "../../settings.js";
import { printJson, say } from "../../terminal.js";
import { Progress } from "./progress.js";

export function define(command: Command): void {
  const flags = addSettings(command.addOption(jsonOption()), ["dataDir", "store"]);
  addExamples(command, [
    "postern migrate --data-dir /var/lib/postern --store 'mongodb://db:27017/postern?replicaSet=rs0'",
  ]).action(async ({ json }) => {
    refuseEmpty(command);
    const settings = readSettings(flags(), process.env);
    const progress = new Progress();
    const log = createLogger("warn", (line) => process.stderr.write(line));
    const counts = await migrateToMongo(settings, log, (done) =>
      progress.show("Copying records and events", done),
    ).finally(() => progress.end());
    if (json) return printJson(counts);
    say(
      `Copied ${counts.records} records and ${counts.events} audit events. Tokens and API keys go on working.`,
    );
    say(
      `Serve with that --store and the same master key${settings.masterKey ? "" : `: POSTERN_MASTER_KEY_FILE=${masterKeyPath(settings)}`}`,
    );
    say("Do not serve the embedded store again: it will not hear of later revocations.");
  });
}
