import { parentPort } from "node:worker_threads";
import { type ErrorCode, messageOf, PosternError } from "../../errors.js";
import { loadUnfinished, unavailable } from "../failures.js";
import type { Revision } from "../port.js";
import { checkLoadable } from "../rules.js";
import { type Connection, connect } from "./connection.js";
import { type Files, openFiles } from "./files.js";
import type { Query } from "./queries.js";
import { applyCommit, applyLoaded, type CommitTerms, type Pieces, readHead } from "./writes.js";

let files: Files;
/** The head from before the load that is running. */
let loading: Revision | undefined;
/** Pieces that wait for the rest of their commit. */
const staged = new Map<number, Pieces>();
/** Read transactions. Their connections are reused, as libsql frees one only at garbage collection. */
const views = new Map<number, Connection>();
const spareReaders: Connection[] = [];

function writer(): Connection {
  if (loading) throw loadUnfinished();
  return files.writer;
}

function take(ticket: number): Pieces {
  const pieces = staged.get(ticket) ?? { records: [], events: [], log: [] };
  staged.delete(ticket);
  return pieces;
}

function revisionOf(connection: Connection): Revision {
  const { epoch, seq } = readHead(connection);
  return { epoch, seq };
}

const operations = {
  open(dataDir: string): boolean {
    files = openFiles(dataDir);
    return files.exposed;
  },
  stage(ticket: number, table: keyof Pieces, piece: string): void {
    const pieces = take(ticket);
    pieces[table].push(piece);
    staged.set(ticket, pieces);
  },
  commit(ticket: number, terms: CommitTerms): Revision | undefined {
    const pieces = take(ticket);
    return applyCommit(writer(), pieces, terms);
  },
  head: (): Revision => revisionOf(writer()),
  /** Runs a query whose one result is JSON text. */
  read({ sql, parameters }: Query, view?: number): string {
    const connection = view === undefined ? writer() : (views.get(view) as Connection);
    return connection.row<[string]>(sql, ...parameters)?.[0] ?? "null";
  },
  remove: ({ sql, parameters }: Query): number => writer().run(sql, ...parameters),
  openView(view: number): Revision {
    if (loading) throw loadUnfinished();
    const reader = spareReaders.pop() ?? connect(files.path);
    views.set(view, reader);
    reader.exec("PRAGMA cache_size = -256; BEGIN");
    return revisionOf(reader);
  },
  closeView(view: number): void {
    const reader = views.get(view);
    views.delete(view);
    reader?.rollback();
    if (reader) spareReaders.push(reader);
  },
  /** A load is one transaction, so whatever interrupts it leaves the old state. */
  beginLoad(revision: Revision): void {
    const head = revisionOf(writer());
    checkLoadable(head, revision);
    try {
      files.writer.exec("BEGIN IMMEDIATE; DELETE FROM records; DELETE FROM log");
      files.writer.run(
        "UPDATE head SET epoch = ?1, seq = ?2, guarded_seq = ?2",
        revision.epoch,
        revision.seq,
      );
    } catch (error) {
      files.writer.rollback();
      throw error;
    }
    loading = head;
  },
  loadStaged: (ticket: number): void => applyLoaded(files.writer, take(ticket)),
  endLoad(keep: boolean): void {
    loading = undefined;
    try {
      if (keep) files.writer.exec("COMMIT");
    } finally {
      files.writer.rollback();
    }
  },
  describe: (): { version: string; unfinishedLoad?: Revision } => ({
    version: files.writer.row<[string]>("SELECT sqlite_version()")?.[0] ?? "",
    ...(loading && { unfinishedLoad: loading }),
  }),
  close(): void {
    for (const connection of [...views.values(), ...spareReaders, files.writer]) connection.rollback();
    // Leaves everything in the one file, for those who copy a stopped server's database.
    files.writer.exec("PRAGMA wal_checkpoint(TRUNCATE)");
  },
};

export type Operations = typeof operations;
export type Request = [operation: keyof Operations, ...parameters: unknown[]];
export type Reply = { result: unknown } | { failure: [code: ErrorCode, reason: string, message: string] };

function answer([operation, ...parameters]: Request): Reply {
  try {
    return { result: (operations[operation] as (...parameters: unknown[]) => unknown)(...parameters) };
  } catch (error) {
    const known =
      error instanceof PosternError ? error : unavailable(`the store failed: ${messageOf(error)}`);
    return { failure: [known.code, known.reason, known.message] };
  }
}

parentPort?.on("message", (requests: Request[]) => parentPort?.postMessage(requests.map(answer)));
