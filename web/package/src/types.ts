/**
 * The options and the results of the package. A result has the keys of `ucd --json`, and every offset
 * counts UTF-16 code units, as the methods of a string do.
 */

/** An engine whose patterns can be read. `native` is our own. */
export type Syntax =
  | "native"
  | "literal"
  | "pcre2"
  | "java"
  | "js"
  | "rust"
  | "portable"
  | "oniguruma"
  | "ruby"
  | "python"
  | "go"
  | "dotnet";

/** An engine that a pattern or a class can be written for. */
export type Dialect =
  | "js"
  | "js-es5"
  | "java"
  | "pcre2"
  | "python"
  | "rust"
  | "portable"
  | "native"
  | "perl"
  | "ruby"
  | "dotnet"
  | "cpp"
  | "posix"
  | "xsd"
  | "go";

/** A language that tables can be written in. */
export type Language = "c" | "rust" | "go" | "js" | "python";

/** A form that a text can be converted to. */
export type Form =
  | "nfc"
  | "nfd"
  | "nfkc"
  | "nfkd"
  | "nfkc-casefold"
  | "lower"
  | "upper"
  | "title"
  | "fold"
  | "skeleton";

/** The cause of a `UcdError`. Later releases may add more. */
export type ErrorKind = "bad_input" | "not_found" | "step_limit" | "memory_limit" | "result_limit";

/** A part of a string, as `slice` takes it. */
export interface Span {
  start: number;
  end: number;
}

/** A part of a pattern, a class or a replacement that is valid but probably a mistake. */
export interface Warning {
  message: string;
  input: string;
  span: Span;
}

export interface WarningOptions {
  /** Receives each warning that `ucd` would print on standard error. Without it they are dropped. */
  onWarning?: ((warning: Warning) => void) | undefined;
}

export interface LimitOptions {
  /** The most results to give or replace, from 1 up. By default there is no limit. */
  limit?: number | undefined;
}

/** How a pattern or a class is to be read. */
export interface NotationOptions extends WarningOptions {
  /** By default `native`, in which a pattern matches grapheme clusters. */
  syntax?: Syntax | undefined;
  /** The flag letters of that syntax, such as the `iu` of JavaScript's `/…/iu`. */
  flags?: string | undefined;
}

export interface RegexOptions extends NotationOptions {
  /** The limit on backtracking steps. By default a billion, plus 200 for each byte of the text. */
  stepLimit?: number | undefined;
  /** The limit on backtracking memory, in bytes. By default 256 MiB. */
  memoryLimit?: number | undefined;
}

export interface OffsetsOptions extends LimitOptions {
  /** Follows the ends of each match with those of each group, both -1 if it is unset. */
  groups?: boolean | undefined;
  /**
   * Searches each line on its own, without its LF, CR LF or CR, and applies `limit` to each. Offsets still
   * count from the start of the text.
   */
  lines?: boolean | undefined;
}

export interface ReplaceOptions extends LimitOptions, WarningOptions {
  /** Reads the replacement, and treats empty matches, as this engine does. */
  template?: "js" | "java" | "python" | "pcre2" | undefined;
}

export interface ScanOptions {
  /** Where `\G` holds: by default at the start of the search. */
  anchor?: "start" | "nowhere" | undefined;
}

export interface CharOptions {
  /** By default Name, General_Category, Alphabetic, Script, Script_Extensions and Numeric_Value. */
  properties?: readonly string[] | "all" | undefined;
}

export interface SetOptions extends NotationOptions {
  /** Also writes the class for this engine, or as a plain table of ranges. */
  to?: Dialect | "c-table" | "rust-table" | undefined;
}

export interface CompareOptions extends WarningOptions {
  /** The syntax of both classes, or those of A and of B. */
  syntax?: Syntax | readonly [Syntax, Syntax] | undefined;
  /** The flags of both classes, or those of A and of B. */
  flags?: string | readonly [string, string] | undefined;
}

export interface SplitOptions {
  /** By default `grapheme`. `line` splits at every line break opportunity. */
  by?: "grapheme" | "word" | "sentence" | "line" | undefined;
}

export interface WidthOptions {
  /** The width of East Asian Ambiguous characters, such as `±`. By default `narrow`. */
  ambiguous?: "narrow" | "wide" | undefined;
}

export interface ConvertOptions {
  to: Form;
}

export interface TranslateOptions extends WarningOptions {
  from: Syntax;
  /** The flag letters of the source. */
  flags?: string | undefined;
  to: Dialect;
  /** Matches only the whole text. */
  whole?: boolean | undefined;
  /** Writes every class as code points, so that the engine's version of Unicode does not matter. */
  expand?: boolean | undefined;
  /** Writes the name of each group, where the engine has names. */
  keepNames?: boolean | undefined;
  /** Promises that every text holds only this class, which can make the pattern shorter. */
  texts?: string | undefined;
  /** Also gives the pattern as a string literal of the engine's language. */
  literal?: boolean | undefined;
}

export interface EmitOptions extends WarningOptions {
  lang: Language;
  /** By default `speed`. */
  optimize?: "speed" | "size" | undefined;
  /** The package of a Go file. By default `tables`. */
  package?: string | undefined;
  /** The text of each file that a table names with `@`, by that name. */
  files?: Readonly<Record<string, string>> | undefined;
}

export interface Group extends Span {
  name: string | null;
  text: string;
}

export interface Match extends Span {
  text: string;
  /** From group 1, with `null` for a group that is unset. */
  groups: (Group | null)[];
  /** The name that the last `(*MARK)` left, if any did. */
  mark?: string;
}

export interface ScanMatch extends Span {
  /** Which of the patterns matched, from 0. */
  index: number;
  /** From group 1, with `null` for a group that is unset. */
  groups: (Span | null)[];
}

export interface TextResult {
  text: string;
}

export interface Character {
  code_point: number;
  /** By the long name of each property. An absent mapping or number is `null`. */
  properties: Record<string, string | string[] | boolean | null>;
}

export interface Named {
  input: string;
  code_points: number[];
}

export interface Hit {
  code_points: number[];
  text: string;
  /** The name that matched. */
  name: string;
  kind: "name" | "alias" | "sequence" | "emoji";
}

export interface Names {
  name: string;
  short_name: string;
  /** The spellings besides those two. */
  aliases: string[];
}

export interface Property extends Names {
  kind: "binary" | "enumerated" | "set" | "numeric" | "mapping" | "text" | "list" | "strings";
  /** The number of members of a binary property or a property of strings. */
  count: number | null;
  values: (Names & { count: number })[];
}

export interface Members {
  /** The number of code points, without the strings. */
  count: number;
  /** Inclusive, sorted and merged. */
  ranges: [first: number, last: number][];
  strings: string[];
}

export interface EvaluatedSet extends Members {
  input: string;
  /** Only with the option `to`. */
  pattern?: string;
}

export interface Comparison {
  a: string;
  b: string;
  only_a: Members;
  only_b: Members;
  both: Members;
}

export interface Segments {
  segments: string[];
}

export interface Width {
  input: string;
  width: number;
}

/** Why a character of a name is suspicious. */
export type Reason =
  | { kind: "restricted"; identifier_types: string[] }
  | { kind: "other_script"; scripts: string[]; among: string }
  | { kind: "other_digits" }
  | { kind: "ascii_lookalike" };

export interface Suspect {
  code_point: number;
  offsets: number[];
  reasons: Reason[];
  /** Its skeleton: `""` if it is invisible, and `null` if it resembles nothing else. */
  looks_like: string | null;
}

export interface Audit {
  input: string;
  restriction_level:
    | "ASCII_Only"
    | "Single_Script"
    | "Highly_Restrictive"
    | "Moderately_Restrictive"
    | "Minimally_Restrictive"
    | "Unrestricted";
  mixed_script: boolean;
  mixed_numbers: boolean;
  skeleton: string;
  /** The resolved script set: `[]` for mixed scripts, and `null` if any script will do. */
  scripts: string[] | null;
  suspects: Suspect[];
}

export interface Translation {
  input: string;
  pattern: string;
  /** The flags to compile it with, which only JavaScript needs. */
  flags: string;
  /** The target's number for each group of the source, or `null` if it reports no groups. */
  groups: (number | null)[];
  /** The target's number for each name, or a list if several groups share the name. */
  names: Record<string, number | number[]>;
  /** All the numbers of each group of the source that became several. */
  copies?: Record<string, number[]>;
  /** Each way in which the translation can differ from its source. */
  warnings: string[];
  /** Only with the option `literal`. */
  literal?: string;
}

export interface Emitted {
  source: string;
  tables: {
    name: string;
    kind: "class" | "enumerated" | "mapping" | "masks" | "number" | "set";
    bytes: number;
    /** The names of its values, in the order of their numbers. */
    values?: string[];
  }[];
}
