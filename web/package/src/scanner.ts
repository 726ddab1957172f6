/** Running many patterns from one position. */

import { Anchor, PatternList, PatternScanner } from "../wasm/ucd_wasm.js";
import { ask, converted, integer, searchIn, strings } from "./call.js";
import { compiler } from "./compile.js";
import { Held, briefly } from "./held.js";
import { words } from "./instance.js";
import type { RegexOptions, ScanMatch, ScanOptions, Span } from "./types.js";

/**
 * Finds which of many patterns matches first, as a lexer or a TextMate highlighter asks. Successive searches
 * of one text share their work, so a line costs about one pass however many tokens it has.
 *
 * @example
 * const scanner = new Scanner(["\\d+", "[a-z]+"], { syntax: "oniguruma" });
 * scanner.find("12 ab", 2); // { index: 1, start: 3, end: 5, groups: [] }
 */
export class Scanner {
  private readonly scanner: Held<PatternScanner>;

  /** @throws {UcdError} if a pattern is malformed. Its `input` is that pattern. */
  constructor(patterns: readonly string[], options: RegexOptions = {}) {
    const sources = strings(patterns, "the patterns");
    const compile = compiler(options);
    let warnings = "";
    this.scanner = new Held(() =>
      briefly(new PatternList(), (list) => {
        for (const source of sources) list.add(compile(source));
        warnings = list.warnings();
        return new PatternScanner(list);
      }),
    );
    this.scanner.get();
    ask(() => warnings, options);
  }

  /**
   * Returns the leftmost match at or after `start`, and among those the one of the earliest pattern.
   *
   * @example
   * new Scanner(["\\Ga"]).find("ba", 1, { anchor: "nowhere" }); // null
   */
  find(text: string, start = 0, options?: ScanOptions): ScanMatch | null {
    searchIn(text);
    if (integer(start, "start", 0) > text.length) return null;
    const anchor = anchorOf(options?.anchor ?? "start");
    let address: number;
    try {
      address = this.scanner.get().find(start, anchor);
    } catch (thrown) {
      throw converted(thrown);
    }
    return address === 0 ? null : read(words(), address >>> 2);
  }
}

function anchorOf(name: string): Anchor {
  if (name === "start") return Anchor.Start;
  if (name === "nowhere") return Anchor.Nowhere;
  throw new RangeError(`anchor must be "start" or "nowhere", not "${name}"`);
}

/** Reads the index of a pattern, its number of groups, and the two ends of each from group 0. */
function read(memory: Int32Array, first: number): ScanMatch {
  const word = (place: number): number => memory[first + place] ?? -1;
  const groups: (Span | null)[] = [];
  for (let place = 4, end = 2 + 2 * word(1); place < end; place += 2) {
    groups.push(word(place) < 0 ? null : { start: word(place), end: word(place + 1) });
  }
  return { index: word(0), start: word(2), end: word(3), groups };
}
