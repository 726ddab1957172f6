/** Everything that the package exports. `node.ts` and `browser.ts` load the wasm module, and pass this on. */

export { UcdError } from "./error.js";
export { Regex, match, replace } from "./regex.js";
export { Scanner } from "./scanner.js";
export type * from "./types.js";
export {
  audit,
  char,
  compare,
  convert,
  emit,
  name,
  props,
  search,
  set,
  split,
  translate,
  unicodeVersion,
  width,
} from "./verbs.js";
