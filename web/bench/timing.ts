/** Times our code and a peer's in alternating rounds, as the Rust benchmarks do. */

import { readFileSync } from "node:fs";

const ROUND_MILLISECONDS = 20;
/** V8 compiles a function a second time, with optimization, only once it has run for a while. */
const WARM_UP_MILLISECONDS = 150;
/** The cap on a case's ratio, so that a few pathological cases of a peer cannot dominate a row. */
const HIGHEST_RATIO = 10;

export interface Row {
  task: string;
  peer: string;
  /** Higher is better. For a size or a latency it is the budget over what was measured. */
  ratio: number;
  target: number;
  /** The ratio of each case. */
  cases: Record<string, number>;
  /** What was measured, if that is not a ratio. */
  ours?: string;
}

export function median(values: number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1] ?? NaN;
}

export function cappedMean(ratios: number[]): number {
  const logarithms = ratios.map((ratio) => Math.log(Math.min(ratio, HIGHEST_RATIO)));
  return Math.exp(logarithms.reduce((sum, each) => sum + each) / ratios.length);
}

function timeOfOne(work: () => unknown, milliseconds: number): number {
  const start = performance.now();
  for (let calls = 1; ; calls += 1) {
    work();
    const elapsed = performance.now() - start;
    if (elapsed >= milliseconds) return elapsed / calls;
  }
}

/** Returns the median, over `runs` rounds, of the peer's time over ours. */
export function ratioOf(ours: () => unknown, theirs: () => unknown, runs: number): number {
  const round = (milliseconds: number): number =>
    timeOfOne(theirs, milliseconds) / timeOfOne(ours, milliseconds);
  round(WARM_UP_MILLISECONDS);
  return median(Array.from({ length: runs }, () => round(ROUND_MILLISECONDS)));
}

export function readJsonLines(path: string): unknown[] {
  const lines = readFileSync(path, "utf8").split("\n");
  return lines.filter((line) => line.trim()).map((line) => JSON.parse(line) as unknown);
}
