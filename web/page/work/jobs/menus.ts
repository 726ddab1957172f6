import { ask } from "../../../package/src/call.js";
import type { Dialect, Language, Syntax } from "../../../package/src/types.js";
import * as wasm from "../../../package/wasm/ucd_wasm.js";

export interface Choice<Name extends string> {
  name: Name;
  title: string;
  /** Flags of two syntaxes are the same if they have the same meaning. */
  flags: [letters: string, meaning: string][];
}

export interface Block {
  name: string;
  first: number;
  last: number;
}

export interface Menus {
  unicode_version: string;
  syntaxes: Choice<Syntax>[];
  targets: Choice<Dialect>[];
  languages: Choice<Language>[];
  /** In the order of their code points. */
  blocks: Block[];
}

let known: Menus | undefined;

export function menus(): Menus {
  return (known ??= ask(wasm.menus) as Menus);
}
