/** The jobs that evaluate classes. */

import { ask } from "../../../package/src/call.js";
import type { Comparison, Language, Members, Syntax } from "../../../package/src/index.js";
import { compare, emit, set } from "../../../package/src/index.js";
import * as wasm from "../../../package/wasm/ucd_wasm.js";
import { hex } from "../../words.js";
import type { Problem } from "../protocol.js";
import { collectWarnings, shown, shownCharacters } from "./shown.js";

export function evaluateSet(
  input: string,
  syntax: Syntax,
  flags: string,
): { members: Members; notes: string[]; warnings: Problem[] } {
  const [warnings, options] = collectWarnings();
  const members = set(input, { syntax, flags, ...options });
  const notes = ask(() => wasm.classNotes(input, syntax, flags)) as string[];
  return { members, notes, warnings };
}

export function compareSets(
  a: string,
  aSyntax: Syntax,
  aFlags: string,
  b: string,
  bSyntax: Syntax,
  bFlags: string,
): Comparison {
  return compare(a, b, { syntax: [aSyntax, bSyntax], flags: [aFlags, bFlags] });
}

export interface ShownMember {
  glyph: string;
  isPlaceholder: boolean;
  name: string;
  /** The digits of its code point, or `null` for a string. */
  digits: string | null;
}

/** Describes members of a set, each a code point or a string. */
export function showMembers(members: (number | string)[]): ShownMember[] {
  const characters = shownCharacters(members.map((it) => (typeof it === "number" ? it : 0)));
  return members.map((member, index) => {
    const character = characters[index];
    if (typeof member === "number" && character) {
      const { glyph, is_placeholder: isPlaceholder, name } = character;
      return { glyph, isPlaceholder, name, digits: hex(member) };
    }
    const text = String(member);
    const name = wasm.nameOfString(text) ?? (text ? wasm.showNotation(text) : "the empty string");
    return { glyph: shown(text, 12), isPlaceholder: false, name, digits: null };
  });
}

/** Writes a table for a native class, or for the code points of a set that no one class spells. */
export function writeTable(
  name: string,
  source: string | Members,
  lang: Language,
  optimize: "speed" | "size",
): { source: string; bytes: number } {
  const spell = (range: number[]): string => range.map((end) => `\\x{${hex(end)}}`).join("-");
  const what = typeof source === "string" ? source : `[${source.ranges.map(spell).join("")}]`;
  const emitted = emit({ [name]: what }, { lang, optimize });
  return { source: emitted.source, bytes: emitted.tables[0]?.bytes ?? 0 };
}
