/** Installs the output of `npm pack` in an empty folder, and uses it as a stranger would. */

import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { build } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

import { launch, serve } from "../support/browser.js";
import { ENGINES, WEB, run } from "../support/programs.js";

const PROGRAM = `
import { Regex, UcdError, type Match, char, match, translate } from "ucd-tables";

const found: Match[] = new Regex("(?<n>\\\\d+)", { syntax: "java" }).match("😀 12");
let span;
try {
  match("a(", "");
} catch (error) {
  if (error instanceof UcdError) span = error.span;
}
// @ts-expect-error: there is no such target.
const never = () => translate("a", { from: "js", to: "cobol" });
console.log(JSON.stringify([found[0].groups[0]?.start, span?.start, char("é")[0].properties.Name]));
`;
const OUTPUT = '[3,1,"LATIN SMALL LETTER E WITH ACUTE"]';

const folder = mkdtempSync(join(tmpdir(), "ucd-"));
const installed = join(folder, "node_modules/ucd-tables");
afterAll(() => rmSync(folder, { recursive: true }));

beforeAll(() => {
  const tarball = run(
    join(WEB, "package"),
    "npm",
    "pack",
    "--silent",
    "--pack-destination",
    folder,
  ).trim();
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run(folder, "npm", "install", "--offline", "--no-audit", "--no-fund", `./${tarball}`);
  writeFileSync(join(folder, "program.ts"), PROGRAM);
  run(folder, join(WEB, "node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "program.ts");
});

test.each([
  ["20", "node-20"],
  ["26", "node"],
])("a program that passes tsc --strict runs under Node %s", (version, engine) => {
  const node = join(ENGINES, engine, "bin/node");
  expect(run(folder, node, "--version")).toMatch(`v${version}.`);
  expect(run(folder, node, "program.js").trim()).toBe(OUTPUT);
  const required = 'require("ucd-tables").width("日本").width';
  expect(
    run(folder, node, "--input-type=commonjs", "--no-warnings", "--print", required).trim(),
  ).toBe("4");
});

test("the types also pass TypeScript 5 with its default settings", () => {
  const tsc = join(ENGINES, "emit/lib/node_modules/typescript/bin/tsc");
  expect(run(folder, "node", tsc, "--version")).toMatch("Version 5.");
  expect(run(folder, "node", tsc, "--strict", "--noEmit", "program.ts")).toBe("");
});

test("the same program runs in a browser, once bundled", async () => {
  writeFileSync(join(folder, "index.html"), '<script type="module" src="./program.js"></script>');
  await build({
    configFile: false,
    root: folder,
    base: "./",
    logLevel: "warn",
    resolve: { conditions: ["browser"] },
  });
  const [browser, site] = await Promise.all([launch(), serve(join(folder, "dist"))]);
  onTestFinished(async () => {
    await Promise.all([browser.close(), site.close()]);
  });
  const page = await browser.newPage();
  const logged = page.waitForEvent("console", (message) => message.type() === "log");
  await page.goto(site.address);
  expect((await logged).text()).toBe(OUTPUT);
});

test("it has the version of the crates, their licences, and no path of the machine that built it", () => {
  const { version } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8")) as {
    version: string;
  };
  expect(readFileSync(join(WEB, "../Cargo.toml"), "utf8")).toContain(`\nversion = "${version}"\n`);
  expect(readdirSync(installed)).toEqual(
    expect.arrayContaining(["LICENSE-APACHE", "LICENSE-MIT", "LICENSE-UNICODE", "README.md"]),
  );
  expect(readFileSync(join(installed, "wasm/ucd_wasm_bg.wasm")).includes(join(WEB, ".."))).toBe(
    false,
  );
});
