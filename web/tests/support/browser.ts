/** Serves a folder on loopback, and opens it in Chromium. The tests and the benchmark share this. */

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

import { type Browser, chromium } from "playwright-core";
import { preview } from "vite";

export const SITE = fileURLToPath(new URL("../../../target/site", import.meta.url));

export interface Site {
  /** The address of the folder, which is deep in the server's paths to show that any path will do. */
  address: string;
  close: () => Promise<void>;
}

export async function serve(folder: string): Promise<Site> {
  const server = await preview({
    configFile: false,
    appType: "mpa",
    base: "/some/deep/path/",
    build: { outDir: folder },
    preview: { host: "127.0.0.1", port: 0 },
  });
  const address = server.resolvedUrls?.local[0];
  if (!address) throw new Error(`cannot serve ${folder}; run \`cargo xtask site\` first`);
  return { address, close: () => server.close() };
}

/** Starts the browser that `UCD_CHROMIUM` names, or else the `chromium` on `PATH`. */
export function launch(): Promise<Browser> {
  const onPath = (): string => execFileSync("sh", ["-c", "command -v chromium"]).toString().trim();
  return chromium.launch({
    executablePath: process.env.UCD_CHROMIUM ?? onPath(),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
      "--no-first-run",
    ],
  });
}

/** Writes the part of an address that opens `view` with `fields`. */
export function hashOf(view: string, fields: Record<string, string> = {}): string {
  const pairs = Object.entries(fields).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
  return [`#${view}`, ...pairs].join("&");
}
