/** The rows of the package and the page. `cargo xtask bench --web` documents the options, and runs this. */

import { parseArgs } from "node:util";

import { timeHighlighting } from "./highlight.js";
import { timeLatency } from "./latency.js";
import { timeSearches } from "./search.js";
import { SIZE_BUDGET, siteBytes } from "./size.js";
import type { Row } from "./timing.js";

const MISSED = 1;
const FAILED = 2;

const { values: options } = parseArgs({
  options: {
    jobs: { type: "string" },
    grammars: { type: "string" },
    samples: { type: "string" },
    only: { type: "string" },
    runs: { type: "string", default: "5" },
    json: { type: "boolean" },
  },
});

function isPicked(task: string): boolean {
  return options.only?.split(",").some((start) => `${task}$`.startsWith(start)) ?? true;
}

async function measure(): Promise<Row[]> {
  const { jobs, grammars, samples } = options;
  const [rows, runs]: [Row[], number] = [[], Number(options.runs)];
  if (isPicked("site-size")) {
    const bytes = siteBytes();
    const [peer, ours] = [`${SIZE_BUDGET} B`, `${bytes} B`];
    rows.push({ task: "site-size", peer, ratio: SIZE_BUDGET / bytes, target: 1, cases: {}, ours });
  }
  if (isPicked("site-latency")) rows.push(await timeLatency(runs));
  if (isPicked("wasm-search") && jobs) rows.push(timeSearches(jobs, runs));
  if (isPicked("wasm-highlight") && grammars && samples) {
    rows.push(await timeHighlighting(grammars, samples, runs));
  }
  if (rows.length === 0) throw new Error("--only picks no task; run without it to see them all");
  return rows;
}

/** Rounds down, so that a missed target never prints as met. */
function rounded(ratio: number): number {
  return Math.floor(ratio * 100) / 100;
}

function print({ task, peer, ratio, target, cases, ours }: Row): void {
  const details = Object.entries(cases).map(([name, ratio]) => [name, rounded(ratio)] as const);
  const met = ratio >= target;
  if (options.json) {
    console.log(
      JSON.stringify({
        task,
        peer,
        ratio: rounded(ratio),
        target,
        met,
        cases: Object.fromEntries(details),
      }),
    );
    return;
  }
  const verdict = `${rounded(ratio)} against ${peer}, target ${target}${met ? "" : ", MISSED"}`;
  console.log(`${task}: ${ours ? `${ours}, ` : ""}${verdict}`);
  for (const [name, ratio] of details) console.log(`  ${name} ${ratio}`);
}

try {
  const rows = await measure();
  rows.forEach(print);
  if (rows.some(({ ratio, target }) => ratio < target)) process.exitCode = MISSED;
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : String(error)}`);
  process.exit(FAILED);
}
