import { once } from "node:events";
import { createServer } from "node:http2";
import { expect, it, onTestFinished } from "vitest";
import { renewStreamTables } from "../../src/http/stream-tables.js";
import { http2, open, session } from "../rpc/harness.js";

it("finds this Node's tables, and renews them without losing a stream that is open", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  server.on("stream", (stream) => stream.resume().on("end", () => stream.end("answered")));
  await once(server, "listening");
  const client = session(`http://127.0.0.1:${(server.address() as any).port}`);
  const [accepted] = await once(server, "session");
  const state = accepted[Object.getOwnPropertySymbols(accepted).find((key) => key.description === "state")!];
  const first = state.streams;
  expect(renewStreamTables(accepted)).toBe(true);

  const slow = open(client, "/slow");
  for (let round = 0; round < 11; round++)
    await Promise.all(Array.from({ length: 100 }, () => http2(client, "/")));
  expect(state.streams).not.toBe(first);
  // A session that had lost the stream would close at once.
  accepted.close();
  await once(client, "goaway");
  slow.stream.end("the rest");
  expect(String((await slow.answer).body)).toBe("answered");
  if (!accepted.destroyed) await once(accepted, "close");
});

it("leaves alone a session that is built otherwise", () => {
  for (const other of [{}, { [Symbol("state")]: { streams: [], pendingStreams: new Set() } }])
    expect(renewStreamTables(other as any)).toBe(false);
});
