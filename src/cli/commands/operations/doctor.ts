import { ConnectError } from "@connectrpc/connect";
import type { Command } from "commander";
import { FleetService, Severity } from "../../../../gen/ts/postern/v1/fleet_pb.js";
import { parseAddress } from "../../../client/address.js";
import { messageOf } from "../../../errors.js";
import { examine } from "../../../server/maintenance/doctor.js";
import { readSettings, SETTINGS } from "../../../server/settings.js";
import { type Connection, remote } from "../../connection.js";
import { explain } from "../../explain.js";
import { EXIT } from "../../failure.js";
import { addSettings } from "../../settings.js";
import { printJson, say } from "../../terminal.js";

interface Finding {
  area: string;
  severity: Severity;
  message: string;
  remedy?: string;
}

async function askServer(connection: Connection, severity: Severity): Promise<Finding[]> {
  try {
    return (await connection.client(FleetService).diagnose({})).findings;
  } catch (error) {
    const cause = error instanceof ConnectError ? explain(error, connection.address.url) : messageOf(error);
    return [
      {
        area: "store",
        severity,
        message: `the running server could not be asked: ${cause}`,
        remedy: "name it with --server, and be the operator: log in, or set POSTERN_TOKEN to the admin token",
      },
    ];
  }
}

/** Where a server with these settings is reached from its own machine. */
function listeningUrl(flags: Parameters<typeof readSettings>[0]): string | undefined {
  try {
    const { listen, tlsCert } = readSettings(flags, process.env);
    const local = listen.replace(/^0\.0\.0\.0:/, "127.0.0.1:").replace(/^\[::\]:/, "[::1]:");
    return parseAddress(listen.startsWith("unix:") ? listen : `${tlsCert ? "https" : "http"}://${local}`).url;
  } catch {
    // A bad setting is a finding, which the examination reports.
    return undefined;
  }
}

export function define(command: Command): void {
  const settings = Object.keys(SETTINGS).filter((key) => key !== "tenant");
  const flags = addSettings(command, settings, true);
  command.addHelpText(
    "after",
    "\nGive it the flags and environment of postern serve. With --server it asks that server instead.\nThe exit status is 1 if it finds a problem.",
  );
  command.hook("preAction", () => {
    const url = command.getOptionValueSource("server") === "default" && listeningUrl(flags());
    if (url) command.setOptionValueWithSource("server", url, "implied");
  });
  remote(command, {
    examples: [
      "postern doctor --data-dir /var/lib/postern",
      "postern doctor --server https://postern.internal:7410",
    ],
    // They are judged as serve would judge them.
    mayBeEmpty: settings,
    async run(connection, { tenant }) {
      let findings: Finding[];
      if (command.getOptionValueSource("server") === "cli") {
        findings = await askServer(connection, Severity.PROBLEM);
      } else {
        const local = await examine({ ...flags(), tenant }, process.env);
        findings = [
          ...local.findings,
          ...(local.storeInUse ? await askServer(connection, Severity.WARNING) : []),
        ];
      }
      if (findings.some(({ severity }) => severity === Severity.PROBLEM)) process.exitCode = EXIT.denied;
      if (connection.json) {
        return printJson({
          findings: findings.map(({ area, severity, message, remedy = "" }) => ({
            area,
            severity: `SEVERITY_${Severity[severity]}`,
            message,
            remedy,
          })),
        });
      }
      for (const { area, severity, message, remedy } of findings) {
        say(`${Severity[severity].toLowerCase().padEnd(9)}${area.padEnd(15)}${message}`);
        if (remedy) say(`${" ".repeat(24)}remedy: ${remedy}`);
      }
    },
  });
}
