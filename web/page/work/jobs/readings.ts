/** Runs one pattern in every syntax, and finds where each reading parts from the chosen one. */

import { Regex, type Syntax, UcdError } from "../../../package/src/index.js";
import { firstWhere } from "../../indexes.js";
import { type Choice, menus } from "./menus.js";
import { type Matches, matchesOf } from "./pattern.js";
import { shown } from "./shown.js";

/** Twelve searches share the time that one is usually given. */
const STEP_LIMIT = 50_000_000;
const UNITS_BEFORE = 10;
const UNITS_IN_ALL = 44;

/** A part of the text, in pieces that are each inside a match or outside all. */
export type Excerpt = { text: string; isMatch: boolean }[];

export type Verdict =
  | { kind: "same"; count: number; excerpt: Excerpt }
  | { kind: "other matches"; count: number; excerpt: Excerpt; chosen: Excerpt }
  | { kind: "other groups"; count: number; excerpt: Excerpt }
  | { kind: "failed"; message: string };

export type Reading = Verdict & { syntax: Syntax; title: string; flags: string };

export function readEverywhere(
  pattern: string,
  syntax: Syntax,
  flags: string,
  text: string,
): Reading[] {
  const search = (source: string, syntax: Syntax, flags: string): Matches | UcdError => {
    try {
      return matchesOf(new Regex(source, { syntax, flags, stepLimit: STEP_LIMIT }), text);
    } catch (error) {
      if (error instanceof UcdError) return error;
      throw error;
    }
  };
  const chosen = search(pattern, syntax, flags);
  return menus().syntaxes.map((other) => {
    const isChosen = other.name === syntax;
    const ownFlags = isChosen ? flags : flagsLike(flags, syntax, other);
    const source = other.name === "literal" ? `##/${pattern}/##` : pattern;
    const found = isChosen ? chosen : search(source, other.name, ownFlags);
    const verdict = judge(found, chosen, text);
    return { ...verdict, syntax: other.name, title: other.title, flags: shown(ownFlags, 20) };
  });
}

/** Returns the flags of `other` that mean what `flags` do in `syntax`. */
function flagsLike(flags: string, syntax: Syntax, other: Choice<Syntax>): string {
  const own = menus().syntaxes.find(({ name }) => name === syntax)?.flags ?? [];
  const meanings = own.filter(([letters]) => flags.includes(letters)).map(([, meaning]) => meaning);
  const alike = other.flags.filter(([, meaning]) => meanings.includes(meaning));
  // Without `u`, JavaScript reads a pattern by legacy rules that nobody who carries one there wants.
  return alike.map(([letters]) => letters).join("") + (other.name === "js" ? "u" : "");
}

function judge(found: Matches | UcdError, chosen: Matches | UcdError, text: string): Verdict {
  if (found instanceof UcdError) {
    const gaveUp = found.kind === "step_limit" || found.kind === "memory_limit";
    const message = gaveUp ? "the search backtracks too much to finish" : shown(found.message, 200);
    return { kind: "failed", message };
  }
  const { count } = found;
  const around = (matches: Matches, place: number): Excerpt => excerptOf(text, matches, place);
  const first = found.offsets[0] ?? 0;
  if (chosen instanceof UcdError) {
    return { kind: "other matches", count, excerpt: around(found, first), chosen: [] };
  }
  const place = firstDifference(found, chosen);
  if (place !== undefined) {
    const [excerpt, other] = [around(found, place), around(chosen, place)];
    return { kind: "other matches", count, excerpt, chosen: other };
  }
  const isSame =
    found.stride === chosen.stride && found.offsets.every((it, at) => it === chosen.offsets[at]);
  return { kind: isSame ? "same" : "other groups", count, excerpt: around(found, first) };
}

function spanOf({ offsets, stride, count }: Matches, index: number): [start: number, end: number] {
  if (index >= count) return [Infinity, Infinity];
  return [offsets[index * stride] ?? 0, offsets[index * stride + 1] ?? 0];
}

/** Returns where the first match starts that only one side has. */
function firstDifference(left: Matches, right: Matches): number | undefined {
  const known = Math.min(...[left, right].map((side) => (side.isCut ? side.count : Infinity)));
  for (let index = 0; index < Math.min(known, Math.max(left.count, right.count)); index += 1) {
    const [one, other] = [spanOf(left, index), spanOf(right, index)];
    if (one[0] !== other[0] || one[1] !== other[1]) return Math.min(one[0], other[0]);
  }
  return undefined;
}

function excerptOf(text: string, matches: Matches, place: number): Excerpt {
  // An offset inside a surrogate pair moves to the pair's start.
  const whole = (offset: number): number =>
    offset - Number((text.codePointAt(offset - 1) ?? 0) > 0xffff);
  const from = whole(Math.max(0, place - UNITS_BEFORE));
  const to = whole(Math.min(text.length, from + UNITS_IN_ALL));
  const excerpt: Excerpt = [{ text: from > 0 ? "…" : "", isMatch: false }];
  let copied = from;
  const copy = (end: number, isMatch: boolean): void => {
    excerpt.push({ text: shown(text.slice(copied, end)), isMatch });
    copied = Math.max(copied, end);
  };
  let index = firstWhere(matches.count, (index) => spanOf(matches, index)[1] >= from);
  for (; spanOf(matches, index)[0] <= to; index += 1) {
    const [start, end] = spanOf(matches, index);
    // A match that only touches the excerpt would look like an empty one.
    if (start < end && (end === from || start === to)) continue;
    copy(start, false);
    copy(Math.min(end, to), true);
  }
  copy(to, false);
  return [...excerpt, { text: to < text.length ? "…" : "", isMatch: false }];
}
