// Node keeps a session's streams in a Map and a Set. V8 links each table that these outgrow to the next, so once
// one table is in the old heap, every later one follows, with all the finished calls that it lists. On a connection
// that has lived through a full collection, that is 2 kB a call. A fresh copy now and then ends the chain.
import type { ServerHttp2Session } from "node:http2";
import { isMap, isSet } from "node:util/types";

const RENEW_EVERY = 512;
const TABLES = ["streams", "pendingStreams"];

type Table = Iterable<unknown> & { constructor: new (items: Iterable<unknown>) => Table };

function isTable(value: unknown): value is Table {
  return isMap(value) || isSet(value);
}

/** The tables are private to Node. If they are not found, it does nothing and returns false. */
export function renewStreamTables(session: ServerHttp2Session): boolean {
  const key = Object.getOwnPropertySymbols(session).find(({ description }) => description === "state");
  const state: Record<string, Table> | undefined = key && Reflect.get(session, key);
  if (!state || !TABLES.every((name) => isTable(state[name]))) return false;
  let streams = 0;
  session.on("stream", () => {
    if (++streams % RENEW_EVERY !== 0) return;
    for (const name of TABLES) {
      const table = state[name] as Table;
      state[name] = new table.constructor(table);
    }
  });
  return true;
}
