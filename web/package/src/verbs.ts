/** The verbs of `ucd` that run no pattern. Each returns what its verb prints under `--json`. */

import * as wasm from "../wasm/ucd_wasm.js";
import { ask, integer, limitOf, optionalString, string, strings } from "./call.js";
import { askToTranslate } from "./request.js";
import type * as types from "./types.js";

const LAST_CODE_POINT = 0x10ffff;

/**
 * Returns the version of Unicode that the tables have.
 *
 * @example
 * unicodeVersion().split(".").length; // 3
 */
export function unicodeVersion(): string {
  return wasm.unicodeVersion();
}

/**
 * Describes each code point of a text, or one code point given by its number, which may be a surrogate.
 *
 * @example
 * char("½", { properties: ["nv"] }); // [{ code_point: 189, properties: { Numeric_Value: "1/2" } }]
 */
export function char(subject: string | number, options: types.CharOptions = {}): types.Character[] {
  const codePoints =
    typeof subject === "number"
      ? Uint32Array.of(integer(subject, "a code point", 0, LAST_CODE_POINT))
      : wasm.codePoints(string(subject, "the text"));
  const chosen = options.properties === "all" ? wasm.propertyNames() : options.properties;
  const properties = chosen === undefined ? undefined : strings(chosen, "properties");
  return ask(() => wasm.describe(codePoints, properties)) as types.Character[];
}

/**
 * Resolves a name, an alias, a named sequence or a label, exactly as `\N{…}` does.
 *
 * @throws {UcdError} of the kind `not_found`, with suggestions, if nothing has the name.
 * @example
 * name("bel"); // { input: "bel", code_points: [7] }
 */
export function name(name: string): types.Named {
  return ask(() => wasm.name(string(name, "the name"))) as types.Named;
}

/**
 * Finds the characters, sequences and emoji whose name has all the words, best first. If there are none,
 * a warning suggests other words.
 *
 * @example
 * search("flag norway")[0]?.text; // "🇳🇴"
 */
export function search(
  words: string,
  options: types.LimitOptions & types.WarningOptions = {},
): types.Hit[] {
  const find = (): string => wasm.search(string(words, "the words"), limitOf(options));
  return ask(find, options) as types.Hit[];
}

/**
 * Lists the properties, or describes one, with the aliases and the size of each value.
 *
 * @example
 * props("space").count; // 25
 */
export function props(): types.Property[];
export function props(property: string): types.Property;
export function props(property?: string): unknown {
  return ask(() => wasm.props(optionalString(property, "the property")));
}

/**
 * Lists the members of a class. `Greek` is short for `\p{Greek}`.
 *
 * @example
 * set("[a-c]", { to: "python" }).ranges; // [[97, 99]]
 */
export function set(input: string, options: types.SetOptions = {}): types.EvaluatedSet {
  const [syntax, flags] = notation(options);
  const to = optionalString(options.to, "to");
  const evaluate = (): string => wasm.set(string(input, "the class"), syntax, flags, to);
  return ask(evaluate, options) as types.EvaluatedSet;
}

/**
 * Finds what is only in class A, only in class B, and in both.
 *
 * @example
 * compare("\\s", "\\s", { syntax: ["java", "js"] }).only_b.count; // 19
 */
export function compare(
  a: string,
  b: string,
  options: types.CompareOptions = {},
): types.Comparison {
  const [syntaxes, flags] = [forEachSide(options.syntax), forEachSide(options.flags)];
  const side = (input: string, place: 0 | 1): [string, string, string] => [
    string(input, "each class"),
    ...notation({ syntax: syntaxes[place], flags: flags[place] }),
  ];
  return ask(() => wasm.compare(...side(a, 0), ...side(b, 1)), options) as types.Comparison;
}

/**
 * Splits a text into grapheme clusters, words or sentences, or at its line break opportunities.
 *
 * @example
 * split("can't stop", { by: "word" }); // { segments: ["can't", " ", "stop"] }
 */
export function split(text: string, options: types.SplitOptions = {}): types.Segments {
  const unit = string(options.by ?? "grapheme", "by");
  return ask(() => wasm.split(string(text, "the text"), unit)) as types.Segments;
}

/**
 * Gives the columns that a text takes in a terminal.
 *
 * @example
 * width("日本語").width; // 6
 */
export function width(text: string, options: types.WidthOptions = {}): types.Width {
  const ambiguous = string(options.ambiguous ?? "narrow", "ambiguous");
  return ask(() => wasm.width(string(text, "the text"), ambiguous)) as types.Width;
}

/**
 * Converts a text to a normalization form, another case, or its confusable skeleton.
 *
 * @example
 * convert("straße", { to: "upper" }); // { text: "STRASSE" }
 */
export function convert(text: string, options: types.ConvertOptions): types.TextResult {
  const form = string(options.to, "to");
  return ask(() => wasm.convert(string(text, "the text"), form)) as types.TextResult;
}

/**
 * Judges an identifier by UTS #39, and finds the characters that are to blame.
 *
 * @example
 * audit("p\u0430ypal").skeleton; // "paypal"
 */
export function audit(name: string): types.Audit {
  return ask(() => wasm.audit(string(name, "the name"))) as types.Audit;
}

/**
 * Writes a pattern for another engine. The translation is exact unless it has warnings.
 *
 * @throws {UcdError} if the pattern is malformed, or the target cannot express it.
 * @example
 * translate("(?>a+)b", { from: "java", to: "js" }).pattern; // "(?=(a+))\\1b"
 */
export function translate(pattern: string, options: types.TranslateOptions): types.Translation {
  const source = string(pattern, "the pattern");
  return askToTranslate(options, (request) => request.answer(source)) as types.Translation;
}

/**
 * Writes lookup tables as one source file. Each key of `tables` names a function, and its value says what
 * the function looks up: a class, a property, `width`, several classes as bits, or `@` and one of `files`.
 *
 * @example
 * emit({ is_start: "XID_Start" }, { lang: "c" }).tables[0]?.kind; // "class"
 */
export function emit(
  tables: Readonly<Record<string, string>>,
  options: types.EmitOptions,
): types.Emitted {
  const files = options.files ?? {};
  const write = (): string =>
    wasm.emit(
      Object.keys(tables),
      strings(Object.values(tables), "the tables"),
      string(options.lang, "lang"),
      optionalString(options.optimize, "optimize"),
      optionalString(options.package, "package"),
      Object.keys(files),
      strings(Object.values(files), "the files"),
    );
  return ask(write, options) as types.Emitted;
}

function notation({ syntax, flags }: types.NotationOptions): [syntax: string, flags: string] {
  return [string(syntax ?? "native", "syntax"), string(flags ?? "", "flags")];
}

function forEachSide<T extends string>(
  value: T | readonly [T, T] | undefined,
): readonly [T | undefined, T | undefined] {
  return typeof value === "object" ? value : [value, value];
}
