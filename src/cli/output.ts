import {
  create,
  type DescField,
  type DescMessage,
  type Message,
  type MessageShape,
  toJson,
} from "@bufbuild/protobuf";
import { pages } from "../client/pages.js";
import type { Json, JsonObject } from "../json.js";
import { LIMITS } from "../limits.js";
import { outputClosed } from "./failure.js";
import { cell, printFields, printRows } from "./table.js";
import { note, printableLines, printJson, say } from "./terminal.js";

/** A message as --json prints it: the proto's own field names, with defaults. */
export function forScripts<T extends DescMessage>(schema: T, message: MessageShape<T>): JsonObject {
  return toJson(schema, message, { useProtoFieldName: true, alwaysEmitImplicit: true }) as JsonObject;
}

/** A message as tables show it: every field, with "active" for ACCOUNT_STATUS_ACTIVE. */
export function forPeople<T extends DescMessage>(schema: T, message: MessageShape<T>): JsonObject {
  return simplify(schema, forScripts(schema, message));
}

function simplify(schema: DescMessage, json: JsonObject): JsonObject {
  return Object.fromEntries(
    schema.fields.map((field) => [field.name, simplifyField(field, json[field.name])]),
  );
}

function simplifyField(field: DescField, value: Json | undefined): Json {
  if (value === undefined || field.fieldKind === "map") return value ?? null;
  if (field.message?.typeName.startsWith("google.protobuf.")) return value;
  if (Array.isArray(value)) return value.map((item) => simplifyField(field, item));
  if (field.enum) {
    const known = field.enum.values.find(({ name }) => name === value);
    return known?.number === 0 ? null : (known?.localName.toLowerCase() ?? value);
  }
  if (!field.message) return value;
  const nested = Object.entries(simplify(field.message, value as JsonObject));
  return Object.fromEntries(nested.filter(([, item]) => cell(item) !== "-"));
}

/** Field names, or a heading with a way to fill it. */
export type Columns = (string | [heading: string, value: (item: JsonObject) => Json | undefined])[];

type Output = { json: boolean };

/**
 * Prints the responses of a list RPC as they come, as one table or one JSON response. `field` is the list in
 * them. A failure halfway leaves the JSON unclosed, so that a script cannot take it for the whole list.
 */
export async function printPages(
  { json }: Output,
  field: DescField,
  columns: Columns,
  responses: AsyncIterable<Message> | Message[],
): Promise<void> {
  const schema = field.message as DescMessage;
  const opening = `{\n  "${field.name}": [`;
  const headings = columns.map((column) => (typeof column === "string" ? column : column[0]).toUpperCase());
  const widths: number[] = [];
  let started = false;
  let last = create(field.parent);
  for await (const response of responses) {
    if (outputClosed()) return;
    last = response;
    const items = Reflect.get(response, field.localName) as Message[];
    if (items.length === 0) continue;
    if (json) {
      const lines = items.map((item) => `\n    ${JSON.stringify(forScripts(schema, item))}`);
      process.stdout.write(printableLines(`${started ? "," : opening}${lines.join(",")}`));
    } else {
      const rows = items
        .map((item) => forPeople(schema, item))
        .map((item) =>
          columns.map((column) => cell(typeof column === "string" ? item[column] : column[1](item))),
        );
      printRows(started ? rows : [headings, ...rows], widths);
    }
    started = true;
  }
  if (json) {
    const { [field.name]: _, ...rest } = forScripts(field.parent, { ...last, [field.localName]: [] });
    const lines = Object.entries(rest).map(([name, value]) => `,\n  "${name}": ${JSON.stringify(value)}`);
    process.stdout.write(printableLines(`${started ? "\n  " : opening}]${lines.join("")}\n}\n`));
  } else if (!started) {
    note(`No ${field.name.replaceAll("_", " ").replace(/^(api|jwt) /, (word) => word.toUpperCase())}.`);
  }
}

/** Fetches and prints every page of a list RPC. */
export function printList(
  output: Output,
  field: DescField,
  columns: Columns,
  fetchPage: (page: { pageToken: string; pageSize: number }) => Promise<Message & { nextPageToken: string }>,
): Promise<void> {
  const responses = pages((pageToken) => fetchPage({ pageToken, pageSize: LIMITS.pageItems }));
  return printPages(output, field, columns, responses);
}

/** Prints the response for a script. A person gets a line instead, or whatever a function prints. */
export function printOutcome<T extends DescMessage>(
  { json }: Output,
  schema: T,
  response: MessageShape<T>,
  plainly: string | (() => void),
): void {
  if (json) printJson(forScripts(schema, response));
  else if (typeof plainly === "string") say(plainly);
  else plainly();
}

/** Prints the response for a script, or else a field to a line. */
export function printRecord<T extends DescMessage>(
  output: Output,
  schema: T,
  response: MessageShape<T>,
): void {
  printOutcome(output, schema, response, () => printFields(forPeople(schema, response)));
}
