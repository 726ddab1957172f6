import { readFileSync, readdirSync } from "node:fs";

import { type Plugin, defineConfig } from "vitest/config";

/** Adds the licences of the wasm module to the page. Vite itself lists those of the npm packages. */
const moduleLicences: Plugin = {
  name: "module-licences",
  generateBundle() {
    const files = readdirSync("package").filter((file) => file.startsWith("LICENSE-"));
    const source = files
      .map((file) => `# ${file}\n\n${readFileSync(`package/${file}`, "utf8")}`)
      .join("\n");
    this.emitFile({ type: "asset", fileName: "licences.txt", source: `\uFEFF${source}` });
  },
};

export default defineConfig({
  root: "page",
  // Relative addresses let the folder be served from any path.
  base: "./",
  plugins: [moduleLicences],
  build: {
    outDir: "../../target/site",
    emptyOutDir: true,
    license: { fileName: "licences-of-scripts.txt" },
    modulePreload: false,
  },
  preview: { host: "127.0.0.1" },
  test: {
    root: ".",
    include: ["tests/**/*.test.ts"],
    // Some tests check how soon the page answers, so they get the processors to themselves.
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 }, requireAssertions: true },
  },
});
