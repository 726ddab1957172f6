/** The messages between the page and its workers. */

import type { Span } from "../../package/src/types.js";
import type * as jobs from "./jobs/index.js";

export type JobName = keyof typeof jobs;
export type Arguments<Name extends JobName> = Parameters<(typeof jobs)[Name]>;
export type Answer<Name extends JobName> = ReturnType<(typeof jobs)[Name]>;

/** An error or a warning, with its message made safe to show. */
export interface Problem {
  message: string;
  /** The text that `span` lies in. */
  input: string | null;
  span: Span | null;
}

export type Outcome<T> = { answer: T } | { problem: Problem };

export type Request = { module: WebAssembly.Module } | { name: JobName; args: unknown[] };

export interface Response {
  outcome: Outcome<unknown>;
  /** Whether the wasm module failed in a way that leaves it unfit for further jobs. */
  isBroken: boolean;
}
