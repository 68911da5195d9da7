import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import { Exchange, type Peer } from "./exchange.js";

export class Http1Exchange extends Exchange {
  readonly httpVersion = "1.1";

  constructor(
    peer: Peer,
    private readonly request: IncomingMessage,
    private readonly response: ServerResponse,
    /** The client holds its body back until told to go on. */
    private readonly expectsContinue: boolean,
  ) {
    super(peer, request.method ?? "", request.url ?? "", request.headers, request, response);
  }

  /** TLS can bring a request and the end of input in one read, and Node's server then hangs up at once. */
  get mayCloseThisTurn(): boolean {
    return "encrypted" in this.request.socket;
  }

  protected get gone(): boolean {
    return this.response.destroyed || this.request.socket.destroyed;
  }

  protected override willRead(): void {
    if (this.expectsContinue) this.response.writeContinue();
  }

  protected writeHead(status: number, headers: OutgoingHttpHeaders): void {
    if (this.peer.closing) headers.connection = "close";
    this.response.writeHead(status, headers);
  }

  protected writeEnd(body: Uint8Array | string | undefined, trailers?: OutgoingHttpHeaders): void {
    if (trailers !== undefined) this.response.addTrailers(trailers);
    this.response.end(body);
    const { request } = this;
    if (request.complete || !(request.headers["content-length"] ?? request.headers["transfer-encoding"]))
      return;
    // Node drops the rest of a refused upload, as some clients read nothing until they have sent it all.
    setTimeout(() => request.complete || this.reset(), this.peer.patienceMs).unref();
  }

  reset(): void {
    this.request.socket.destroy();
  }
}
