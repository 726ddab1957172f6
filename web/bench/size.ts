/** The row `site-size`: everything that the page loads, gzipped. It only links to the licences. */

import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { SITE } from "../tests/support/browser.js";

export const SIZE_BUDGET = 1_600_000;

export function siteBytes(): number {
  const files = readdirSync(SITE, { recursive: true, withFileTypes: true }).filter(
    (it) => it.isFile() && !it.name.startsWith("licences"),
  );
  const sizes = files.map(
    (file) => gzipSync(readFileSync(join(file.parentPath, file.name))).length,
  );
  return sizes.reduce((total, size) => total + size);
}
