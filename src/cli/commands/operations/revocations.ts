import type { Command } from "commander";
import {
  CountRevocationsResponseSchema,
  ListRevocationsResponseSchema,
  RevocationService,
  UndoRevocationResponseSchema,
} from "../../../../gen/ts/postern/v1/revocations_pb.js";
import { remote } from "../../connection.js";
import { addExamples } from "../../options.js";
import { printList, printOutcome } from "../../output.js";
import { counted } from "../../terminal.js";

const COLUMNS = ["id", "target", "principal", "actor", "cause", "created_at", "expires_at"];

export function define(command: Command): void {
  addExamples(command, ["postern revocation list", "postern revocation undo ID"]);
  const list = command
    .command("list")
    .description("list the revocations in force")
    .option("--principal <ID>", "only those known to be of this principal");
  remote<{ principal?: string }>(list, {
    examples: ["postern revocation list --principal user:alice"],
    run: (connection, { principal }) =>
      printList(connection, ListRevocationsResponseSchema.field.revocations, COLUMNS, (page) =>
        connection
          .client(RevocationService)
          .listRevocations({ tenant: connection.tenant, principal, ...page }),
      ),
  });

  remote(command.command("count").description("count them"), {
    examples: ["postern revocation count"],
    async run(connection) {
      const counts = await connection
        .client(RevocationService)
        .countRevocations({ tenant: connection.tenant });
      printOutcome(
        connection,
        CountRevocationsResponseSchema,
        counts,
        `${counted(counts.total, "revocation")}: ${counts.byId} of tokens, sessions and keys, and ${counts.cutoffs} of principals or the tenant.`,
      );
    },
  });

  remote(command.command("undo").description("cancel one that was made by mistake").argument("<ID>"), {
    examples: ["postern revocation undo 3q2-7wXcQk6a1ZtY0bN4Hg"],
    async run(connection, _, [id]) {
      const response = await connection
        .client(RevocationService)
        .undoRevocation({ tenant: connection.tenant, id });
      printOutcome(
        connection,
        UndoRevocationResponseSchema,
        response,
        `Revocation ${id} is not in force now. What others cover stays revoked.`,
      );
    },
  });
}
