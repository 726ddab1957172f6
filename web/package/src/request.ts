/** Puts a question of translation to the wasm module. */

import { TranslateRequest } from "../wasm/ucd_wasm.js";
import { ask, optionalString, string } from "./call.js";
import { briefly } from "./held.js";
import type { TranslateOptions } from "./types.js";

export function askToTranslate(
  options: TranslateOptions,
  answer: (request: TranslateRequest) => string,
): unknown {
  return briefly(new TranslateRequest(), (request) => {
    request.from = string(options.from, "from");
    request.flags = string(options.flags ?? "", "flags");
    request.to = string(options.to, "to");
    request.whole = options.whole ?? false;
    request.expand = options.expand ?? false;
    request.keep_names = options.keepNames ?? false;
    request.literal = options.literal ?? false;
    request.texts = optionalString(options.texts, "texts");
    return ask(() => answer(request), options);
  });
}
