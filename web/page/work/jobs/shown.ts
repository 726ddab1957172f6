/** Makes a person's text safe to show: abridged, and with a placeholder for each invisible character. */

import { ask } from "../../../package/src/call.js";
import type { Warning } from "../../../package/src/types.js";
import * as wasm from "../../../package/wasm/ucd_wasm.js";
import type { Problem } from "../protocol.js";

/** Messages quote their input, which can be a megabyte long. */
const MESSAGE_CHARACTERS = 600;

export interface ShownCharacter {
  notation: string;
  glyph: string;
  /** Whether `glyph` is an abbreviation or a picture, in place of a character that has no glyph. */
  is_placeholder: boolean;
  utf8: string;
  /** The ASCII that it can be taken for. */
  looks_like: string | null;
  name: string;
  category: string;
  script: string;
}

export function shown(text: string, characters = MESSAGE_CHARACTERS): string {
  // A character is at most two code units, and one more tells that the text goes on.
  return wasm.showText(text.slice(0, 2 * characters + 1), characters);
}

export function shownCharacters(codePoints: number[]): ShownCharacter[] {
  return ask(() => wasm.showCharacters(Uint32Array.from(codePoints))) as ShownCharacter[];
}

export function problemOf({ message, input, span }: Problem): Problem {
  // The page has no option for the limits of a search.
  return { message: shown(message.replace(/, or raise the limit with `\w+`$/, "")), input, span };
}

/** Returns a list of warnings, and the option that fills it. */
export function collectWarnings(): [Problem[], { onWarning: (warning: Warning) => void }] {
  const warnings: Problem[] = [];
  return [warnings, { onWarning: (warning) => warnings.push(problemOf(warning)) }];
}
