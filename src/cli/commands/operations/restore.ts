import type { Command } from "commander";
import { createLogger } from "../../../log.js";
import { restoreBackup } from "../../../server/maintenance/restore.js";
import { readSettings } from "../../../server/settings.js";
import { addExamples, jsonOption, refuseEmpty, yesOption } from "../../options.js";
import { confirm } from "../../prompt.js";
import { addSettings } from "../../settings.js";
import { printJson, say } from "../../terminal.js";
import { Progress } from "./progress.js";

const STEPS = {
  checking: "Checking the backup",
  restoring: "Restoring",
  waiting: "Waiting for running instances to reload",
};

export function define(command: Command): void {
  command.argument("<FILE>", "a file from postern backup").addOption(yesOption()).addOption(jsonOption());
  const flags = addSettings(command, ["dataDir", "store", "tenant", "masterKey", "previousMasterKey"]);
  addExamples(command, ["postern restore postern-backup.jsonl.gz --data-dir /var/lib/postern"]).action(
    async (path: string, { yes, json }) => {
      // An empty --store would have the embedded store replaced instead.
      refuseEmpty(command);
      const progress = new Progress();
      const { records, events, revision, createdAt } = await restoreBackup(
        readSettings(flags(), process.env),
        path,
        {
          log: createLogger("warn", (line) => process.stderr.write(line)),
          progress: (step, done, total) =>
            progress.show(STEPS[step], step === "waiting" ? undefined : done, total),
          confirm() {
            progress.end();
            return confirm("replace all that the store holds, and end every token", yes);
          },
        },
      ).finally(() => progress.end());
      const madeAt = new Date(createdAt).toISOString();
      if (json) return printJson({ records, events, revision, backup_made_at: madeAt });
      say(`Restored ${records} records and ${events} audit events, as of ${madeAt}.`);
      say(
        "Every token has ended, and API keys are suspended. Revoke again the keys that were revoked since,",
      );
      say('then run: postern key resume --all --tenant "*"');
    },
  );
}
