/** Runs the programs that the package is compared with. `.ci/install` installs them. */

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

import { onTestFinished } from "vitest";

export const WEB = fileURLToPath(new URL("../..", import.meta.url));

const CACHE = process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache");
export const ENGINES = process.env.UCD_ENGINES ?? join(CACHE, "ucd-tables/engines");

export function run(folder: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd: folder, encoding: "utf8", maxBuffer: Infinity });
}

/** Makes a folder that is removed after the test. */
export function emptyFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "ucd-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Builds the `ucd` command, and returns its path. */
export function buildCommand(): string {
  // With these arguments Cargo reuses what `cargo test --workspace` built.
  const build = [
    "build",
    "--quiet",
    "--workspace",
    "--bins",
    "--test=binary",
    "--message-format=json",
  ];
  const messages = run(join(WEB, ".."), "cargo", ...build)
    .trim()
    .split("\n");
  const artifacts = messages.map((line) => JSON.parse(line) as { executable?: string | null });
  const path = artifacts.find(({ executable }) => executable?.endsWith("/ucd"))?.executable;
  if (!path) throw new Error("cargo built no `ucd`");
  return path;
}
