/** A worker. Its first message is the compiled wasm module, and each later one a job. */

import { UcdError } from "../../package/src/error.js";
import { attach } from "../../package/src/instance.js";
import { initSync } from "../../package/wasm/ucd_wasm.js";
import * as jobs from "./jobs/index.js";
import { problemOf } from "./jobs/shown.js";
import type { JobName, Request, Response } from "./protocol.js";

function respond(name: JobName, args: unknown[]): Response {
  try {
    const job = jobs[name] as (...args: unknown[]) => unknown;
    return { outcome: { answer: job(...args) }, isBroken: false };
  } catch (error) {
    if (error instanceof UcdError)
      return { outcome: { problem: problemOf(error) }, isBroken: false };
    const message = `this could not be worked out (${String(error)}); try a smaller input`;
    return { outcome: { problem: { message, input: null, span: null } }, isBroken: true };
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  if ("module" in data) attach(initSync(data));
  else postMessage(respond(data.name, data.args));
});
