/** Calls into the wasm module: checks the arguments, and unpacks the answer or the error. */

import { handOver } from "../wasm/ucd_wasm.js";
import { UcdError } from "./error.js";
import type { ErrorKind, Span, Warning, WarningOptions } from "./types.js";

/** The most that a `usize` of the module holds. */
const NO_LIMIT = 2 ** 32 - 1;

interface Problem {
  kind: ErrorKind;
  message: string;
  input: string | null;
  span: Span | null;
}

/** Converts what the module threw. Its own errors are strings of JSON. */
export function converted(thrown: unknown): unknown {
  if (typeof thrown !== "string") return thrown;
  const { message, kind, input, span } = JSON.parse(thrown) as Problem;
  return new UcdError(message, kind, input, span);
}

export function call<T>(action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    throw converted(thrown);
  }
}

/** Calls a function that replies with JSON, passes its warnings on, and returns its answer. */
export function ask(action: () => string, options: WarningOptions = {}): unknown {
  const [answer, warnings] = JSON.parse(call(action)) as [unknown, Warning[]];
  for (const { message, input, span } of warnings) options.onWarning?.({ message, input, span });
  return answer;
}

/** Checks that an argument is a string. The bindings would misread anything else. */
export function string(value: unknown, name: string): string {
  if (typeof value === "string") return value;
  throw new TypeError(`${name} must be a string, not ${value === null ? "null" : typeof value}`);
}

export function optionalString(value: unknown, name: string): string | undefined {
  return value === undefined ? undefined : string(value, name);
}

export function strings(values: unknown, name: string): string[] {
  if (!Array.isArray(values)) throw new TypeError(`${name} must be an array of strings`);
  return Array.from(values, (value) => string(value, `each of ${name}`));
}

/** Checks that an argument is a whole number from `least` to `most`. */
export function integer(value: unknown, name: string, least: number, most = Infinity): number {
  const isWhole = Number.isInteger(value) || value === Infinity;
  if (isWhole && (value as number) >= least && (value as number) <= most) return value as number;
  const range = most === Infinity ? `${least} up` : `${least} to ${most}`;
  throw new RangeError(`${name} must be a whole number from ${range}, not ${String(value)}`);
}

/** Converts the option `limit`, which is absent for no limit. */
export function limitOf({ limit = Infinity }: { limit?: number | undefined }): number {
  return Math.min(integer(limit, "limit", 1), NO_LIMIT);
}

let currentText = "";

/** Makes `text` the one that the module searches. It is copied only if it differs from the last. */
export function searchIn(text: string): void {
  if (text !== currentText) {
    call(() => {
      handOver(string(text, "the text"));
    });
  }
  // An equal string replaces the old one too, since comparing a string with itself takes no time.
  currentText = text;
}
