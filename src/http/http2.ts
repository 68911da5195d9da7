import type { OutgoingHttpHeaders } from "node:http";
import { constants, type IncomingHttpHeaders, type ServerHttp2Stream, sensitiveHeaders } from "node:http2";
import { Exchange, type Follows, type Peer } from "./exchange.js";

// Only gRPC sends anything but a plain body, and it has no use for a date header.
// `endStream` is spelt out: Node would add it to a copy, on a slow path that costs a tenth of a call.
const OPTIONS = {
  nothing: { endStream: true, sendDate: false },
  body: { endStream: false },
  "body and trailers": { endStream: false, waitForTrailers: true, sendDate: false },
};

/** Each id is used once, so it would only push useful entries out of the header table. */
const NEVER_INDEXED = ["x-request-id"];
const LINGER_MS = 500;

// A reset is reported as an error and then as a close, which is where it is handled.
function ignore(): void {}

/** Works on the bare stream: Node's request and response wrappers cost as much as a check. */
export class Http2Exchange extends Exchange {
  readonly httpVersion = "2.0";
  readonly mayCloseThisTurn = false;

  constructor(
    peer: Peer,
    private readonly stream: ServerHttp2Stream,
    headers: IncomingHttpHeaders,
  ) {
    super(peer, headers[":method"] ?? "", headers[":path"] ?? "", headers, stream, stream);
    stream.on("error", ignore);
  }

  protected get gone(): boolean {
    return this.stream.closed || this.stream.destroyed;
  }

  protected writeHead(status: number, headers: OutgoingHttpHeaders, follows: Follows): void {
    headers[":status"] = status;
    (headers as Record<symbol, string[]>)[sensitiveHeaders] = NEVER_INDEXED;
    this.stream.respond(headers, OPTIONS[follows]);
  }

  protected writeEnd(body: Uint8Array | string | undefined, trailers?: OutgoingHttpHeaders): void {
    const { stream } = this;
    if (trailers !== undefined) {
      stream.on("wantTrailers", () => {
        if (!this.gone) stream.sendTrailers(trailers);
      });
    }
    // Node has already ended a response that can have no body, such as one to HEAD.
    if (!stream.writableEnded) stream.end(body);
    if (!stream.readableEnded) this.dropInput();
  }

  /** Drops the rest of a refused upload for a moment: some clients lose the answer if it is reset at once. */
  private dropInput(): void {
    const { stream } = this;
    stream.resume();
    if (stream.endAfterHeaders) return;
    stream.once("finish", () => {
      const timer = setTimeout(() => stream.close(), LINGER_MS);
      stream.once("close", () => clearTimeout(timer));
    });
  }

  reset(): void {
    this.stream.close(constants.NGHTTP2_CANCEL);
    this.stream.destroy();
  }
}
