/** The jobs that run or translate one pattern. */

import { type Dialect, Regex, type Syntax } from "../../../package/src/index.js";
import { askToTranslate } from "../../../package/src/request.js";
import * as wasm from "../../../package/wasm/ucd_wasm.js";
import type { Problem } from "../protocol.js";
import { collectWarnings, shown } from "./shown.js";

/** The most offsets that are sent to the page, which is 16 MB. */
const MOST_OFFSETS = 4_000_000;

export interface Matches {
  /** For each match, its start and end and then those of each group, which are -1 if it is unset. */
  offsets: Int32Array;
  /** The number of offsets that each match has. */
  stride: number;
  count: number;
  /** Whether there are more matches than these. */
  isCut: boolean;
}

export function matchesOf(regex: Regex, text: string): Matches {
  const stride = 2 * (regex.groupNames.length + 1);
  const most = Math.floor(MOST_OFFSETS / stride);
  const offsets = regex.offsets(text, { groups: true, limit: most + 1 });
  const found = offsets.length / stride;
  return { offsets, stride, count: Math.min(found, most), isCut: found > most };
}

export function findMatches(
  pattern: string,
  syntax: Syntax,
  flags: string,
  text: string,
): Matches & { groupNames: (string | null)[]; hint: string | null; warnings: Problem[] } {
  const [warnings, options] = collectWarnings();
  const regex = new Regex(pattern, { syntax, flags, ...options });
  const matches = matchesOf(regex, text);
  const groupNames = regex.groupNames.map((name) => name && shown(name, 40));
  return { ...matches, groupNames, hint: matches.count ? null : regex.hint(text), warnings };
}

export function showTexts(rows: (string | null)[][], characters: number): (string | null)[][] {
  return rows.map((row) => row.map((text) => text && shown(text, characters)));
}

export interface Translation {
  pattern: string;
  literal: string;
  /** The language that `literal` is in. */
  language: string;
  notes: string[];
  warnings: Problem[];
}

export function translate(
  pattern: string,
  from: Syntax,
  flags: string,
  to: Dialect,
  whole: boolean,
  expand: boolean,
  keepNames: boolean,
  texts: string,
): Translation {
  const [warnings, options] = collectWarnings();
  const request = {
    from,
    flags,
    to,
    whole,
    expand,
    keepNames,
    texts: texts || undefined,
    ...options,
  };
  const answer = askToTranslate(request, (it) => wasm.showTranslation(it, pattern)) as Translation;
  return { ...answer, notes: answer.notes.map((note) => shown(note)), warnings };
}
