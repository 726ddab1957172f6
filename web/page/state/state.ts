/** All that a person has typed or chosen. Each field is a key of the page's address, so none may be renamed. */

import type { Dialect, Language, Syntax } from "../../package/src/types.js";
import type { Menus } from "../work/jobs/menus.js";

export type View = "pattern" | "text" | "set";
export type Part = "a" | "b" | "only_a" | "only_b" | "both";

export interface State {
  view: View;

  pattern: string;
  syntax: Syntax;
  flags: string;
  /** The text that the pattern searches. */
  subject: string;
  panel: "matches" | "engines" | "translate";
  target: Dialect;
  whole: boolean;
  expand: boolean;
  keepNames: boolean;
  texts: string;

  text: string;
  /** Words of a character's name. */
  find: string;
  /** Whether only the invisible and lookalike characters are listed. */
  onlySuspects: boolean;
  /** The code points whose details are shown, in hexadecimal with spaces between. */
  character: string;

  a: string;
  aSyntax: Syntax;
  aFlags: string;
  b: string;
  bSyntax: Syntax;
  bFlags: string;
  /** Which part of two classes is shown. */
  part: Part;
  show: "characters" | "ranges" | "table";
  /** As `character`, for a member of the set. */
  member: string;
  language: Language;
  /** The name of the function that the table is written as. */
  name: string;
  optimize: "speed" | "size";
}

export interface ViewProps {
  state: State;
  update: (changes: Partial<State>) => void;
  menus: Menus;
}

/** The fields of each view, with the values that a link need not spell out. */
export const DEFAULTS = {
  pattern: {
    pattern: "",
    syntax: "native",
    flags: "",
    subject: "",
    panel: "matches",
    target: "js",
    whole: false,
    expand: false,
    keepNames: false,
    texts: "",
  },
  text: { text: "", find: "", onlySuspects: false, character: "" },
  set: {
    a: "",
    aSyntax: "native",
    aFlags: "",
    b: "",
    bSyntax: "native",
    bFlags: "",
    part: "only_a",
    show: "characters",
    member: "",
    language: "c",
    name: "in_class",
    optimize: "speed",
  },
} as const satisfies Record<View, Partial<State>>;

export const EMPTY: State = {
  view: "pattern",
  ...DEFAULTS.pattern,
  ...DEFAULTS.text,
  ...DEFAULTS.set,
};

/** What the page opens on. */
export const EXAMPLE: State = {
  ...EMPTY,
  pattern: String.raw`(\w+)@(\w+\.org)`,
  syntax: "python",
  subject: "Write to zoë@example.org or info@example.org.\nПишите: почта@пример.org",
  text: "Cafe\u0301 p\u0430y\u200Bpal \u{1F469}\u200D\u{1F52C}",
  character: "0430",
  a: String.raw`\p{Greek}`,
  member: "03A9",
};

/** The most UTF-16 code units of a text that the page works on. */
export const LONGEST_TEXT = 4_000_000;
