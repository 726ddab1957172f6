/** The entry point under Node.js. It loads the module synchronously, so that `require` works too. */

import { readFileSync } from "node:fs";

import { initSync } from "../wasm/ucd_wasm.js";
import { attach } from "./instance.js";

attach(initSync({ module: readFileSync(new URL("../wasm/ucd_wasm_bg.wasm", import.meta.url)) }));

export * from "./index.js";
