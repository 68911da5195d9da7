import type { Message } from "@bufbuild/protobuf";
import { FRAME_HEADER } from "../../http/body.js";
import type { Exchange } from "../../http/exchange.js";
import { type Failure, HTTP_STATUS, toFailure } from "../../http/failure.js";
import { type Hooks, record } from "../../http/hooks.js";
import { LIMITS } from "../../limits.js";
import { checkFrame, frameOf, parseMessage, serializeMessage } from "../messages.js";
import type { Method, Reply } from "../service.js";
import { connectErrorBody, grpcTrailers } from "../status.js";
import { encodingOf, startCall, type Wire } from "../wire.js";

/** One call on its way. Each step fills in a field, and passes over a call that lacks the one before. */
interface TunedCall {
  readonly exchange: Exchange;
  readonly method: Method;
  readonly wire: Wire;
  readonly hooks: Hooks;
  body: Buffer | undefined;
  request: Message | undefined;
  reply: Reply | undefined;
  answer: Uint8Array | undefined;
}

const GRPC_OK = { "grpc-status": "0" };
const STEPS = [decode, handle, encode, send];
/** A larger request is answered alone, so that few are in memory at once and none holds up a check. */
const COHORT_BYTES = 4096;
/** A full cohort is answered at once: nothing else bounds how many calls one turn can read. */
const COHORT_CALLS = 256;

/** The calls read in this turn of the event loop. Taking each step for all of them keeps its code in the CPU's cache. */
let cohort: TunedCall[] = [];

export function isTuned(exchange: Exchange, method: Method, wire: Wire): boolean {
  if (method.codec === undefined || encodingOf(exchange, wire) !== undefined) return false;
  return (
    wire.protocol === "connect" || (wire.protocol === "grpc" && !wire.json && exchange.httpVersion === "2.0")
  );
}

/** Answers an uncompressed unary call in gRPC or Connect, with no promise unless the handler makes one. */
export function serveTuned(exchange: Exchange, method: Method, wire: Wire, hooks: Hooks): void {
  const call: TunedCall = {
    exchange,
    method,
    wire,
    hooks,
    body: undefined,
    request: undefined,
    reply: undefined,
    answer: undefined,
  };
  try {
    startCall(exchange, method, wire, hooks);
  } catch (error) {
    fail(call, error);
    return;
  }
  const join = (body: Buffer): void => {
    call.body = body;
    if (body.length > COHORT_BYTES || exchange.mayCloseThisTurn) advance([call]);
    else if (cohort.push(call) === 1) setImmediate(answerCohort);
    else if (cohort.length === COHORT_CALLS) answerCohort();
  };
  exchange.read(LIMITS.requestBytes, wire.framed, join, (error) => fail(call, error));
}

function answerCohort(): void {
  const calls = cohort;
  cohort = [];
  advance(calls);
}

function advance(calls: TunedCall[]): void {
  for (const step of STEPS) {
    for (const call of calls) {
      try {
        step(call);
      } catch (error) {
        fail(call, error);
      }
    }
  }
}

function decode(call: TunedCall): void {
  const { method, wire, body } = call;
  if (body === undefined) return;
  if (wire.framed) checkFrame(body, false);
  const start = wire.framed ? FRAME_HEADER : 0;
  call.request =
    (wire.json ? undefined : method.codec?.decode?.(body, start)) ??
    parseMessage(method.desc.input, body.subarray(start), wire.json);
}

function handle(call: TunedCall): void {
  if (call.request === undefined) return;
  const reply = call.method.handle(call.request, call.exchange.call) as Reply | Promise<Reply>;
  if (reply instanceof Promise) finishLater(call, reply).catch((error: unknown) => fail(call, error));
  else call.reply = reply;
}

async function finishLater(call: TunedCall, reply: Promise<Reply>): Promise<void> {
  call.reply = await call.exchange.race(reply);
  encode(call);
  send(call);
}

function encode(call: TunedCall): void {
  const { method, wire, reply } = call;
  if (reply === undefined) return;
  const frame = wire.json ? undefined : method.codec?.encode?.(reply);
  call.answer = wire.framed
    ? (frame ?? frameOf(serializeMessage(method.desc.output, reply, false)))
    : (frame?.subarray(FRAME_HEADER) ?? serializeMessage(method.desc.output, reply, wire.json));
}

function send({ exchange, method, wire, hooks, answer }: TunedCall): void {
  if (answer === undefined) return;
  if (wire.framed) {
    exchange.begin(200, { "content-type": wire.contentType }, "body and trailers");
    exchange.end(answer, GRPC_OK);
  } else {
    exchange.begin(200, { "content-type": wire.contentType, "content-length": answer.length });
    exchange.end(answer);
  }
  record(hooks, exchange, method.name, "ok");
}

function fail({ exchange, method, wire, hooks }: TunedCall, error: unknown): void {
  const failure = toFailure(error, exchange.call.requestId, hooks.log);
  sendFailure(exchange, wire, failure);
  record(hooks, exchange, method.name, failure.code);
}

/** For gRPC and unary Connect. */
export function sendFailure(exchange: Exchange, wire: Wire, failure: Failure): void {
  if (wire.framed) {
    // "Trailers-only": a gRPC client's retry policy applies only if no separate headers came first.
    exchange.begin(200, { "content-type": wire.contentType, ...grpcTrailers(failure) }, "nothing");
    exchange.end();
  } else {
    const body = connectErrorBody(failure);
    const headers = { ...failure.headers, "content-type": "application/json", "content-length": body.length };
    exchange.begin(HTTP_STATUS[failure.code], headers);
    exchange.end(body);
  }
}
