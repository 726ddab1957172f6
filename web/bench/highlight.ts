/** The row `wasm-highlight`: lines of source code split into tokens, beside vscode-oniguruma. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

import oniguruma from "vscode-oniguruma";

import { Scanner } from "../package/src/node.js";
import { readGrammars, topLevelPatterns } from "./grammar.js";
import { type Row, cappedMean, ratioOf, readJsonLines } from "./timing.js";

/** Receives the index of a pattern, and a span that is not empty of its match or of one of its groups. */
type Visit = (index: number, start: number, end: number) => void;

/** Calls `find` from the end of each token, which it returns. An empty token moves on by one character. */
function tokenize(line: string, find: (position: number) => number | undefined): void {
  for (let position = 0; position < line.length;) {
    const end = find(position);
    if (end === undefined) return;
    position = Math.max(end, position + ((line.codePointAt(position) ?? 0) > 0xffff ? 2 : 1));
  }
}

function ours(scanner: Scanner, lines: string[], visit: Visit): void {
  for (const line of lines) {
    tokenize(line, (position) => {
      const found = scanner.find(line, position);
      if (!found) return undefined;
      if (found.start < found.end) visit(found.index, found.start, found.end);
      for (const span of found.groups)
        if (span && span.start < span.end) visit(found.index, span.start, span.end);
      return found.end;
    });
  }
}

function theirs(scanner: oniguruma.OnigScanner, lines: string[], visit: Visit): void {
  for (const line of lines) {
    const text = oniguruma.createOnigString(line);
    tokenize(line, (position) => {
      const found = scanner.findNextMatchSync(text, position);
      if (!found) return undefined;
      for (const span of found.captureIndices)
        if (span.length > 0) visit(found.index, span.start, span.end);
      return found.captureIndices[0]?.end;
    });
    text.dispose();
  }
}

export async function timeHighlighting(
  folder: string,
  samples: string,
  runs: number,
): Promise<Row> {
  const module = createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm");
  await oniguruma.loadWASM(readFileSync(module));
  const grammars = readGrammars(folder);
  const cases: Record<string, number> = {};
  for (const { grammar, text } of readJsonLines(samples) as { grammar: string; text: string }[]) {
    const [patterns, lines] = [topLevelPatterns(grammars, grammar), text.split(/(?<=\n)/)];
    const scanner = new Scanner(patterns, { syntax: "oniguruma" });
    const peer = oniguruma.createOnigScanner(patterns);

    const [ourSpans, theirSpans]: [number[][], number[][]] = [[], []];
    ours(scanner, lines, (...span) => ourSpans.push(span));
    theirs(peer, lines, (...span) => theirSpans.push(span));
    assert.deepEqual(ourSpans, theirSpans, `the two engines disagree on ${grammar}`);

    const sink = { total: 0 };
    const add: Visit = (_, start, end) => (sink.total ^= end - start);
    cases[grammar] = ratioOf(
      () => ours(scanner, lines, add),
      () => theirs(peer, lines, add),
      runs,
    );
    peer.dispose();
  }
  return {
    task: "wasm-highlight",
    peer: "vscode-oniguruma",
    ratio: cappedMean(Object.values(cases)),
    target: 1.5,
    cases,
  };
}
