/** Compiles patterns in the wasm module. */

import { Matcher } from "../wasm/ucd_wasm.js";
import { call, integer, string } from "./call.js";
import type { RegexOptions } from "./types.js";

/** Checks `options` once, and returns a function that compiles a pattern with them. */
export function compiler(options: RegexOptions): (pattern: string) => Matcher {
  const limit = (value: number | undefined, name: string): number | undefined =>
    value === undefined ? undefined : integer(value, name, 0);
  const syntax = string(options.syntax ?? "native", "syntax");
  const flags = string(options.flags ?? "", "flags");
  const steps = limit(options.stepLimit, "stepLimit");
  const bytes = limit(options.memoryLimit, "memoryLimit");
  return (pattern) =>
    call(() => new Matcher(string(pattern, "the pattern"), syntax, flags, steps, bytes));
}
