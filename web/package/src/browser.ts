/** The entry point in a browser or a bundler. It fetches the module from beside this file. */

import init from "../wasm/ucd_wasm.js";
import { attach } from "./instance.js";

attach(await init({ module_or_path: new URL("../wasm/ucd_wasm_bg.wasm", import.meta.url) }));

export * from "./index.js";
