/** Runs the examples of the doc comments and the docs: each line of the form `expression; // value`. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext } from "node:vm";

import { expect, test } from "vitest";

import * as ucd from "../../package/src/node.js";
import { WEB } from "../support/programs.js";

const SOURCES = ["error", "regex", "scanner", "verbs"].map((name) => `package/src/${name}.ts`);

function examplesOf(path: string): string[] {
  const text = readFileSync(join(WEB, path), "utf8");
  const blocks = text.matchAll(
    path.endsWith(".md") ? /```js\n(.*?)```/gs : /@example\n(.*?)\*\//gs,
  );
  return Array.from(blocks, ([, code = ""]) => code.replace(/^ *\* ?|^import .*/gm, ""));
}

test.each([...SOURCES, "package/README.md"])("the examples in %s", (path) => {
  for (const example of examplesOf(path)) {
    const code = example.replace(/^( *(?:if \(.*?\) )?)(.*); \/\/ (.*)$/gm, "$1check($2, $3);");
    const scope = {
      ...ucd,
      check: (actual: unknown, stated: unknown) => checks.push([actual, stated]),
    };
    const checks: unknown[][] = [];
    const run = runInThisContext(`({ ${Object.keys(scope).join()} }) => { ${code} }`) as (
      it: unknown,
    ) => void;
    run(scope);
    expect(checks.length, example).toBe(example.split("; // ").length - 1);
    for (const [actual, stated] of checks) expect(actual, example).toEqual(stated);
  }
});
