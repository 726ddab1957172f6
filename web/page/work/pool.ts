/**
 * Runs jobs in workers, so that none can freeze the page.
 *
 * A wasm search cannot be interrupted, so a job is cancelled by ending its worker. Most jobs finish sooner
 * than a worker starts, so a cancelled one is first given a moment, while its successor takes another
 * worker. The module is compiled once, and shared by all.
 */

import moduleAddress from "../../package/wasm/ucd_wasm_bg.wasm?url";
import type { Answer, Arguments, JobName, Outcome, Request, Response } from "./protocol.js";
import JobWorker from "./worker.js?worker&inline";

const MOST_WORKERS = 4;
const GRACE_MILLISECONDS = 100;

const idle: Worker[] = [];
/** What to call when a worker becomes free, for each job that is waiting for one. */
const waiting: (() => void)[] = [];
let busy = 0;
let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch(moduleAddress);
  if (!response.ok) throw new Error(`the server answered ${response.status} for the tables`);
  // Compiling the response itself would need the host to know the type of a wasm file.
  return WebAssembly.compile(await response.arrayBuffer());
}

function start(module: WebAssembly.Module): Worker {
  const worker = new JobWorker();
  worker.postMessage({ module } satisfies Request);
  return worker;
}

/** Runs a job. Once `signal` aborts, the outcome is of no use. */
export async function run<Name extends JobName>(
  name: Name,
  args: Arguments<Name>,
  signal?: AbortSignal,
): Promise<Outcome<Answer<Name>>> {
  try {
    const module = await (compiled ??= compile());
    while (busy === MOST_WORKERS) await new Promise<void>((resume) => waiting.push(resume));
    signal?.throwIfAborted();
    return (await occupy(module, { name, args }, signal)) as Outcome<Answer<Name>>;
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    return { problem: { message, input: null, span: null } };
  }
}

async function occupy(
  module: WebAssembly.Module,
  request: Request,
  signal?: AbortSignal,
): Promise<Outcome<unknown>> {
  const worker = idle.pop() ?? start(module);
  let isReusable = false;
  busy += 1;
  try {
    const { outcome, isBroken } = await responseOf(worker, request, signal);
    isReusable = !isBroken;
    return outcome;
  } finally {
    busy -= 1;
    if (isReusable) idle.push(worker);
    else worker.terminate();
    // A spare is kept ready for the keystroke that cancels a job.
    if (idle.length < 2 && idle.length + busy < MOST_WORKERS) idle.unshift(start(module));
    for (const resume of waiting.splice(0)) resume();
  }
}

function responseOf(worker: Worker, request: Request, signal?: AbortSignal): Promise<Response> {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Response>) => resolve(data);
    worker.onerror = (event) => reject(new Error(event.message));
    const giveUp = (): void => reject(new Error("the job was cancelled"));
    signal?.addEventListener("abort", () => setTimeout(giveUp, GRACE_MILLISECONDS));
    worker.postMessage(request);
  });
}
