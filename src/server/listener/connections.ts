import { createServer as createHttp1Server, type RequestListener } from "node:http";
import { createServer as createHttp2Server, type ServerHttp2Session } from "node:http2";
import type { Socket } from "node:net";
import type { Exchange, Peer } from "../../http/exchange.js";
import { callerGone } from "../../http/failure.js";
import { Http1Exchange } from "../../http/http1.js";
import { Http2Exchange } from "../../http/http2.js";
import { renewStreamTables } from "../../http/stream-tables.js";
import { LIMITS } from "../../limits.js";
import type { Logger } from "../../log.js";

export interface Timeouts {
  /** For a peer to greet, to send headers or a body, or to take an answer. */
  patienceMs: number;
  /** For a connection that carries no call. Longer than proxies keep theirs, so that they close first. */
  idleMs: number;
}

const MAX_STREAMS = 1000;
const HEADER_BYTES = 64 * 1024;
/** Node's default of 10 refuses every new stream while one large answer is waiting to be sent. */
const SESSION_MEGABYTES = 256;
const CONNECTION_WINDOW_BYTES = 4 * 1024 * 1024;

interface Connection extends Peer {
  socket: Socket;
  session: ServerHttp2Session | undefined;
}

export interface Connections {
  adopt(socket: Socket, http2: boolean): void;
  exchanges(): Exchange[];
  /** Asks every peer to finish what it has begun and to begin nothing more. */
  drain(): void;
  stop(): void;
}

/** Speaks HTTP on the sockets that it is given, and holds their peers to the time limits. */
export function createConnections(
  serve: (exchange: Exchange) => void,
  timeouts: Timeouts,
  log: Logger,
): Connections {
  const { patienceMs, idleMs } = timeouts;
  const sweepMs = Math.ceil(patienceMs / 10);
  const connections = new Map<Socket, Connection>();
  const budget = { bytes: 4 * LIMITS.policyBytes };
  let draining = false;

  const http1 = createHttp1Server({
    maxHeaderSize: HEADER_BYTES,
    headersTimeout: patienceMs,
    keepAliveTimeout: idleMs,
    connectionsCheckingInterval: sweepMs,
  });
  const onRequest =
    (expectsContinue: boolean): RequestListener =>
    (request, response) => {
      const connection = connections.get(request.socket);
      if (connection !== undefined) serve(new Http1Exchange(connection, request, response, expectsContinue));
    };
  http1.on("request", onRequest(false)).on("checkContinue", onRequest(true));
  // It never listens itself, and only this event starts its checks on slow headers.
  http1.emit("listening");

  const http2 = createHttp2Server({
    maxSessionMemory: SESSION_MEGABYTES,
    settings: { maxConcurrentStreams: MAX_STREAMS, maxHeaderListSize: HEADER_BYTES },
  });
  http2.on("sessionError", (error) => log.debug("connection failed", { error: error.message }));

  const speakHttp2 = (connection: Connection): void => {
    http2.once("session", (session) => {
      connection.session = session;
      session.setLocalWindowSize(CONNECTION_WINDOW_BYTES);
      renewStreamTables(session);
      session.on("stream", (stream, headers) => serve(new Http2Exchange(connection, stream, headers)));
      const silent = setTimeout(() => connection.socket.destroy(), patienceMs).unref();
      session.once("remoteSettings", () => clearTimeout(silent));
    });
    http2.emit("connection", connection.socket);
  };

  const dismiss = (connection: Connection): void => {
    connection.closing = true;
    connection.activeAt = performance.now();
    if (connection.session !== undefined) connection.session.close();
    else if (connection.open.length === 0) connection.socket.destroySoon();
  };

  const sweeper = setInterval(() => {
    const now = performance.now();
    for (const connection of connections.values()) {
      if (connection.open.length > 0) connection.activeAt = now;
      for (const exchange of connection.open) exchange.sweep(now);
      const quietMs = now - connection.activeAt;
      if (connection.closing && quietMs > patienceMs) connection.socket.destroy();
      else if (!connection.closing && quietMs > idleMs) dismiss(connection);
    }
  }, sweepMs).unref();

  return {
    adopt(socket, isHttp2) {
      const connection: Connection = {
        ip: (socket.remoteAddress ?? "").replace(/^::ffff:(?=\d+\.)/, ""),
        open: [],
        budget,
        patienceMs,
        activeAt: performance.now(),
        closing: false,
        socket,
        session: undefined,
      };
      connections.set(socket, connection);
      socket.once("close", () => {
        connections.delete(socket);
        // A pipelined HTTP/1.1 response that is still waiting for its turn gets no event of its own.
        for (const exchange of connection.open) exchange.abort(callerGone());
      });
      if (isHttp2) {
        speakHttp2(connection);
      } else {
        http1.emit("connection", socket);
        socket.resume();
      }
      if (draining) dismiss(connection);
    },
    exchanges: () => [...connections.values()].flatMap(({ open }) => open),
    drain() {
      draining = true;
      for (const connection of connections.values()) dismiss(connection);
    },
    stop() {
      clearInterval(sweeper);
      http1.close();
    },
  };
}
