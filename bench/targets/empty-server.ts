import { createServer } from "node:http2";
import type { AddressInfo } from "node:net";
import { renewStreamTables } from "../../src/http/stream-tables.js";

// The limit for any gRPC server on node:http2: it looks at nothing and sends a fixed reply.

const REPLY = Buffer.from([0, 0, 0, 0, 2, 8, 1]);
const HEADERS = { ":status": 200, "content-type": "application/grpc+proto" };
const OPTIONS = { endStream: false, waitForTrailers: true, sendDate: false };
const TRAILERS = { "grpc-status": "0" };

function ignore(): void {}

const server = createServer().on("stream", (stream) => {
  stream.on("error", ignore).on("wantTrailers", () => stream.sendTrailers(TRAILERS));
  stream.resume().respond(HEADERS, OPTIONS);
  stream.end(REPLY);
});
// What Postern does for Node's sake, the limit gets too.
server.on("session", renewStreamTables);
server.listen(0, "127.0.0.1", () => {
  process.stdout.write(`listening on http://127.0.0.1:${(server.address() as AddressInfo).port}\n`);
});
