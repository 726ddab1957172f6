/** The row `wasm-search`: the package on the matcher's jobs, beside the regex crate built for wasm32. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";

import { Regex } from "../package/src/node.js";
import { type Row, cappedMean, ratioOf, readJsonLines } from "./timing.js";
import { Job as Peer, initSync } from "./wasm/ucd_wasm_peer.js";

interface Job {
  name: string;
  model: string;
  pattern: string;
  unicode: boolean;
  caseless: boolean;
  file: string;
}

/** The flags of each level. The scalar one is that of the regex crate, and the other is our default. */
const LEVELS = { scalar: "u-w", cluster: "" };

function ours(job: Job, levelFlags: string, text: string): () => Int32Array {
  const flags = (job.caseless ? "i" : "") + (job.unicode ? "" : "P") + levelFlags;
  const regex = new Regex(job.pattern, { flags });
  const options = {
    groups: job.model.endsWith("captures"),
    lines: job.model.startsWith("grep"),
    limit: job.model === "grep" ? 1 : undefined,
  };
  return () => regex.offsets(text, options);
}

function theirs(job: Job, text: string): () => number {
  const peer = new Peer(job.pattern, (job.caseless ? "i" : "") + (job.unicode ? "u" : "-u"), text);
  if (job.model.startsWith("grep")) peer.splitLines();
  if (job.model.endsWith("captures")) return () => peer.countGroups();
  return job.model === "grep" ? () => peer.countPieces() : () => peer.countMatches();
}

/** Compares the counts on the part of the text where both engines are meant to give the same. */
function checkAgreement(job: Job, text: string): void {
  const common = text.replace(job.unicode ? /[\r\v\f\x85\u2028\u2029]/g : /[^\t\n -~]/g, "");
  const spans = ours(job, LEVELS.scalar, common)().filter((offset) => offset >= 0).length / 2;
  assert.equal(spans, theirs(job, common)(), `the two engines disagree on ${job.name}`);
}

export function timeSearches(folder: string, runs: number): Row {
  initSync({ module: readFileSync(new URL("wasm/ucd_wasm_peer_bg.wasm", import.meta.url)) });
  const all = readJsonLines(join(folder, "jobs.jsonl")) as Job[];
  const jobs = all.filter(
    ({ name, model }) => model !== "compile" && !name.startsWith("tokenize/"),
  );
  const cases: Record<string, number> = {};
  for (const job of jobs) {
    const text = readFileSync(join(folder, job.file), "utf8");
    checkAgreement(job, text);
    const peer = theirs(job, text);
    for (const [level, flags] of Object.entries(LEVELS)) {
      cases[`${job.name} (${level})`] = ratioOf(ours(job, flags, text), peer, runs);
    }
  }
  const meanAt = (level: string): number =>
    cappedMean(jobs.map(({ name }) => cases[`${name} (${level})`] ?? NaN));
  const ratio = Math.min(...Object.keys(LEVELS).map(meanAt));
  return { task: "wasm-search", peer: "regex", ratio, target: 1, cases };
}
