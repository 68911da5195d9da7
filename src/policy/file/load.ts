import { totalmem } from "node:os";
import { MessageChannel, type MessagePort, receiveMessageOnPort, type Worker } from "node:worker_threads";
import { PosternError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { inSlices } from "../../slices.js";
import { serial } from "../../tasks.js";
import { startWorker } from "../../worker.js";
import type { PolicyDocument } from "../model.js";
import { tooLarge } from "./decode.js";
import type { Job, Outcome, Piece } from "./load-worker.js";
import type { ParseOptions } from "./parse.js";
import { PolicyFileError } from "./problems.js";

export interface LoadOptions extends ParseOptions {
  /** The most that parsing may use. Default: half of the machine's or container's memory, up to 2048. */
  memoryMiB?: number;
}

const INLINE_CHARACTERS = 16 * 1024;
const SENT_CHARACTERS = 32 * 1024;

/** Large policies are parsed one at a time, so that the memory bound holds for the process. */
const oneAtATime = serial();

/** As parsePolicy, but a large text is parsed in another thread, so that checks keep flowing. */
export async function loadPolicy(text: string, options: LoadOptions = {}): Promise<PolicyDocument[]> {
  if (text.length <= INLINE_CHARACTERS) return (await import("./parse.js")).parsePolicy(text, options);
  if (text.length > LIMITS.policyBytes) throw tooLarge(options.source ?? "policy");
  return oneAtATime(() => loadInThread(text, options));
}

async function loadInThread(text: string, options: LoadOptions): Promise<PolicyDocument[]> {
  const { source, env, memoryMiB = defaultMemoryMiB() } = options;
  const { port1: port, port2 } = new MessageChannel();
  await inSlices(cut(text), (part) => port.postMessage(part));
  const worker = startWorker("policy/file/load-worker.js", {
    workerData: { port: port2, source, env: env && { ...env } } satisfies Job,
    transferList: [port2],
    resourceLimits: { maxOldGenerationSizeMb: memoryMiB },
  });
  try {
    const { failure } = await outcomeOf(worker, memoryMiB);
    if (failure) throw new PolicyFileError(failure.source, failure.problems);
    const documents: PolicyDocument[] = [];
    await inSlices(received(port), (piece) => {
      if ("drafts" in piece) documents.at(-1)?.drafts.push(...piece.drafts);
      else if ("credentials" in piece) documents.at(-1)?.credentials.push(...piece.credentials);
      else documents.push({ ...piece.start, drafts: [], credentials: [] });
    });
    return documents;
  } finally {
    port.close();
    await worker.terminate();
  }
}

function outcomeOf(worker: Worker, memoryMiB: number): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    worker.on("message", resolve);
    worker.on("exit", () => reject(new Error("the policy parser's thread ended without an answer")));
    worker.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "ERR_WORKER_OUT_OF_MEMORY") return reject(error);
      const message = `reading this policy needs more than the limit of ${memoryMiB} MiB of memory: split it`;
      reject(new PosternError("resource_exhausted", "LIMIT_EXCEEDED", message));
    });
  });
}

function defaultMemoryMiB(): number {
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return Math.min(2048, Math.floor(bytes / 2 ** 21));
}

function* cut(text: string): Generator<string> {
  for (let start = 0; start < text.length; start += SENT_CHARACTERS) {
    yield text.slice(start, start + SENT_CHARACTERS);
  }
}

// Pulled, because a port's listener is handed up to a thousand messages with no pause.
function* received(port: MessagePort): Generator<Piece> {
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) yield next.message;
}
