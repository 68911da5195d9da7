import type { IncomingHttpHeaders, OutgoingHttpHeaders } from "node:http";
import type { Readable, Writable } from "node:stream";
import type { PosternError } from "../errors.js";
import { type BodyBudget, BodyBuffer } from "./body.js";
import { IncomingCall } from "./call.js";
import { callerGone, deadlinePassed, tooLarge, tooSlow } from "./failure.js";

/** What the exchanges of one connection share. */
export interface Peer {
  readonly ip: string;
  /** In no order. Not a Set, whose discarded tables keep finished exchanges alive until a full collection. */
  readonly open: Exchange[];
  readonly budget: BodyBudget;
  /** How long the peer may keep us waiting, for a body or to take an answer. */
  readonly patienceMs: number;
  /** When its latest request began. */
  activeAt: number;
  /** Set once the connection should carry no further request. */
  closing: boolean;
}

/** What comes after the head of a response. */
export type Follows = "nothing" | "body" | "body and trailers";

/** Each 64 bytes moved buy a millisecond of patience: the slowest rate allowed is 64 kB a second. */
const BYTES_PER_MS = 64;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** One request and its response, on either version of HTTP. Times are those of `performance.now()`. */
export abstract class Exchange {
  readonly startedAt = performance.now();
  readonly call: IncomingCall;
  /** The caller's own deadline. */
  deadline = Number.POSITIVE_INFINITY;
  /** A stream with no end of its own, which a shutdown does not wait for. */
  endless = false;
  protected answered = false;
  /** Its place in `peer.open`. */
  private slot: number;
  private giveUpAt = Number.POSITIVE_INFINITY;
  private reason: PosternError | undefined;
  private controller: AbortController | undefined;
  private timer: NodeJS.Timeout | undefined;
  private stopReading: ((error: unknown) => void) | undefined;

  constructor(
    protected readonly peer: Peer,
    readonly method: string,
    /** Path and query, as sent. */
    readonly target: string,
    readonly headers: IncomingHttpHeaders,
    readonly input: Readable,
    private readonly output: Writable,
  ) {
    this.call = new IncomingCall(headers, peer.ip, this);
    peer.activeAt = this.startedAt;
    this.slot = peer.open.push(this) - 1;
    output.on("close", () => this.closed());
  }

  abstract readonly httpVersion: "1.1" | "2.0";
  /** Whether an answer that is put off until later in this turn of the event loop could be lost. */
  abstract readonly mayCloseThisTurn: boolean;
  /** Whether the peer has reset the exchange or hung up. */
  protected abstract get gone(): boolean;
  protected abstract writeHead(status: number, headers: OutgoingHttpHeaders, follows: Follows): void;
  protected abstract writeEnd(body: Uint8Array | string | undefined, trailers?: OutgoingHttpHeaders): void;
  /** Cuts the exchange off, whatever state it is in. */
  abstract reset(): void;
  protected willRead(): void {}

  private closed(): void {
    if (this.peer.open[this.slot] !== this) return;
    const last = this.peer.open.pop() as Exchange;
    if (last !== this) {
      last.slot = this.slot;
      this.peer.open[this.slot] = last;
    }
    if (this.timer !== undefined) clearTimeout(this.timer);
    if (!this.answered) this.abort(callerGone());
  }

  /** Sends the head of the response. It adds the request id to `headers`, unless a route has echoed one. */
  begin(status: number, headers: OutgoingHttpHeaders, follows: Follows = "body"): void {
    headers["x-request-id"] ??= this.call.requestId;
    if (!this.gone) this.writeHead(status, headers, follows);
  }

  /** Sends part of the body, and waits while the peer is behind. */
  async write(chunk: Uint8Array): Promise<void> {
    if (this.gone) throw callerGone();
    if (this.output.write(chunk)) return;
    this.giveUpAt = performance.now() + this.peer.patienceMs + chunk.length / BYTES_PER_MS;
    await new Promise<void>((resolve) => {
      const done = (): void => {
        this.output.off("drain", done).off("close", done);
        resolve();
      };
      this.output.on("drain", done).on("close", done);
    });
    this.giveUpAt = Number.POSITIVE_INFINITY;
  }

  end(body?: Uint8Array | string, trailers?: OutgoingHttpHeaders): void {
    this.answered = true;
    if (this.gone) return;
    this.giveUpAt = performance.now() + this.peer.patienceMs + (body?.length ?? 0) / BYTES_PER_MS;
    this.writeEnd(body, trailers);
  }

  /** Reads the whole body and calls exactly one of the two callbacks. */
  read(limit: number, framed: boolean, done: (body: Buffer) => void, fail: (error: unknown) => void): void {
    const refusal =
      this.reason ?? (!framed && Number(this.headers["content-length"] ?? 0) > limit && tooLarge(limit));
    if (refusal) {
      fail(refusal);
      return;
    }
    const body = new BodyBuffer(limit, framed, this.peer.budget);
    const finish = (): Buffer => {
      this.stopReading = undefined;
      this.giveUpAt = Number.POSITIVE_INFINITY;
      return body.take();
    };
    this.stopReading = (error) => {
      finish();
      fail(error);
    };
    this.giveUpAt = performance.now() + this.peer.patienceMs;
    this.willRead();
    this.input.on("data", (chunk: Buffer) => {
      if (this.stopReading === undefined) return;
      this.giveUpAt += chunk.length / BYTES_PER_MS;
      try {
        body.add(chunk);
      } catch (error) {
        this.stopReading(error);
      }
    });
    const ended = (): void => {
      // A reset also ends the input, and the first half of a message may well parse.
      if (this.gone) this.abort(callerGone());
      else if (this.stopReading !== undefined) done(finish());
    };
    // An empty body ends without being read.
    if (this.input.readableEnded) ended();
    else this.input.on("end", ended);
  }

  body(limit: number, framed = false): Promise<Buffer> {
    return new Promise((resolve, reject) => this.read(limit, framed, resolve, reject));
  }

  signal(): AbortSignal {
    if (this.controller === undefined) {
      this.controller = new AbortController();
      const left = this.deadline - performance.now();
      if (this.reason !== undefined) this.controller.abort(this.reason);
      else if (left < LONGEST_TIMER_MS && !this.answered) {
        this.timer = setTimeout(() => this.abort(deadlinePassed()), Math.max(left, 0));
      }
    }
    return this.controller.signal;
  }

  /** Settles as `work` does, or fails as soon as the call is aborted. */
  race<T>(work: T | Promise<T>): Promise<T> {
    const signal = this.signal();
    return new Promise((resolve, reject) => {
      const stop = (): void => reject(signal.reason);
      if (signal.aborted) stop();
      else signal.addEventListener("abort", stop);
      Promise.resolve(work)
        .then(resolve, reject)
        .finally(() => signal.removeEventListener("abort", stop));
    });
  }

  abort(reason: PosternError): void {
    if (this.reason !== undefined || this.answered) return;
    this.reason = reason;
    this.controller?.abort(reason);
    this.stopReading?.(reason);
  }

  /** Enforces the time limits. One sweep over all exchanges is cheaper than a timer for each. */
  sweep(now: number): void {
    if (now > this.giveUpAt) {
      if (this.stopReading === undefined) this.reset();
      else this.abort(tooSlow());
    } else if (now > this.deadline) {
      this.abort(deadlinePassed());
    }
  }
}
