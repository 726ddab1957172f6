/** Running one pattern. */

import { Detail, type Matcher, Scope } from "../wasm/ucd_wasm.js";
import { ask, call, limitOf, optionalString, searchIn, string } from "./call.js";
import { compiler } from "./compile.js";
import { Held, briefly } from "./held.js";
import type {
  LimitOptions,
  Match,
  OffsetsOptions,
  RegexOptions,
  ReplaceOptions,
  TextResult,
} from "./types.js";

/**
 * A compiled pattern, in our own syntax or another engine's. It keeps no position between searches.
 *
 * @example
 * const word = new Regex(String.raw`\w+`, { syntax: "java", flags: "U" });
 * word.match("naïve café").map((found) => found.text); // ["naïve", "café"]
 */
export class Regex {
  /** The name of each group from group 1, or `null` for a group that has none. */
  readonly groupNames: readonly (string | null)[];
  // A `#` field would show in the types, where TypeScript 5 rejects it under its default target.
  private readonly matcher: Held<Matcher>;

  /** @throws {UcdError} if the pattern or a flag is malformed. */
  constructor(
    readonly pattern: string,
    options: RegexOptions = {},
  ) {
    const compile = compiler(options);
    this.matcher = new Held(() => compile(pattern));
    this.groupNames = describe(this.matcher.get(), options);
  }

  /**
   * Returns whether `text` has a match.
   *
   * @example
   * new Regex("^café$").test("cafe\u0301"); // true
   */
  test(text: string): boolean {
    searchIn(text);
    return call(() => this.matcher.get().test());
  }

  /**
   * Returns every match in `text`, with its groups.
   *
   * @example
   * new Regex("b+").match("😀bb"); // [{ start: 2, end: 4, text: "bb", groups: [] }]
   */
  match(text: string, options: LimitOptions = {}): Match[] {
    return matchesOf(this.matcher.get(), text, options);
  }

  /**
   * Returns the start and the end of every match in one flat array, which is much faster than `match`.
   *
   * @example
   * [...new Regex("(a)|b").offsets("ab", { groups: true })]; // [0, 1, 0, 1, 1, 2, -1, -1]
   */
  offsets(text: string, options: OffsetsOptions = {}): Int32Array {
    const detail = options.groups ? Detail.Groups : Detail.Ends;
    const scope = options.lines ? Scope.Line : Scope.Whole;
    searchIn(text);
    return call(() => this.matcher.get().offsets(detail, scope, limitOf(options)));
  }

  /**
   * Replaces every match in `text`. In `replacement`, `$1`, `$name` and `${name}` are groups.
   *
   * @example
   * new Regex(String.raw`(\w+) (\w+)`).replace("$2, $1", "Zoë Müller"); // { text: "Müller, Zoë" }
   */
  replace(replacement: string, text: string, options: ReplaceOptions = {}): TextResult {
    return replaceWith(this.matcher.get(), replacement, text, options);
  }

  /**
   * Says why `text` has no match, if the cause is a default of the native syntax. Otherwise returns `null`.
   *
   * @example
   * new Regex("e").hint("e\u0301")?.includes("a mark stays inside its cluster"); // true
   */
  hint(text: string): string | null {
    searchIn(text);
    return call(() => this.matcher.get().hint()) ?? null;
  }
}

/**
 * Compiles `pattern` and returns every match in `text`, as `ucd match` does.
 *
 * @example
 * match("(?<n>\\d)", "a1")[0]?.groups; // [{ name: "n", start: 1, end: 2, text: "1" }]
 */
export function match(
  pattern: string,
  text: string,
  options: RegexOptions & LimitOptions = {},
): Match[] {
  return once(pattern, options, (matcher) => matchesOf(matcher, text, options));
}

/**
 * Compiles `pattern` and replaces every match in `text`, as `ucd replace` does.
 *
 * @example
 * replace("\\w+", "\\u$0", "élan vital", { template: "pcre2" }); // { text: "Élan Vital" }
 */
export function replace(
  pattern: string,
  replacement: string,
  text: string,
  options: RegexOptions & ReplaceOptions = {},
): TextResult {
  return once(pattern, options, (matcher) => replaceWith(matcher, replacement, text, options));
}

function once<T>(pattern: string, options: RegexOptions, use: (matcher: Matcher) => T): T {
  return briefly(compiler(options)(pattern), (matcher) => {
    describe(matcher, options);
    return use(matcher);
  });
}

/** Passes on the pattern's warnings, and returns the names of its groups. */
function describe(matcher: Matcher, options: RegexOptions): (string | null)[] {
  return ask(() => matcher.describe(), options) as (string | null)[];
}

function matchesOf(matcher: Matcher, text: string, options: LimitOptions): Match[] {
  searchIn(text);
  return ask(() => matcher.matches(limitOf(options))) as Match[];
}

function replaceWith(
  matcher: Matcher,
  replacement: string,
  text: string,
  options: ReplaceOptions,
): TextResult {
  const source = string(replacement, "the replacement");
  const template = optionalString(options.template, "template");
  searchIn(text);
  return ask(() => matcher.replace(source, template, limitOf(options)), options) as TextResult;
}
