/** The jobs that describe a text or a character. */

import { ask } from "../../../package/src/call.js";
import { type Form, type Hit, convert, search, width } from "../../../package/src/index.js";
import * as wasm from "../../../package/wasm/ucd_wasm.js";
import { type ShownCharacter, collectWarnings, shown, shownCharacters } from "./shown.js";

const CODE_POINT_BITS = 0x1fffff;
const FORMS: Form[] = ["nfc", "nfd", "nfkc", "nfkd"];
const MOST_HITS = 1000;

export type Suspicion = "invisible" | "lookalike";

export interface Inspection {
  /** Where each code point starts in the text, and then where the text ends. */
  starts: Uint32Array;
  /** The index of the first code point of each cluster, and then the number of code points. */
  clusters: Uint32Array;
  /** The indexes of the code points that are invisible, and of those that look like ASCII. */
  invisible: Uint32Array;
  lookalike: Uint32Array;
  bytes: number;
  width: number;
}

export function inspectText(text: string): Inspection {
  const inspected = wasm.inspect(text);
  const starts = new Uint32Array(inspected.length + 1);
  inspected.forEach((bits, index) => {
    starts[index + 1] = (starts[index] ?? 0) + ((bits & CODE_POINT_BITS) > 0xffff ? 2 : 1);
  });
  const all = starts.map((_, index) => index);
  const having = (trait: number, atEnd = 0): Uint32Array =>
    all.filter((index) => (inspected[index] ?? atEnd) & trait);
  return {
    starts,
    clusters: having(wasm.Trait.StartsCluster, wasm.Trait.StartsCluster),
    invisible: having(wasm.Trait.Invisible),
    lookalike: having(wasm.Trait.Lookalike),
    bytes: new TextEncoder().encode(text).length,
    width: width(text).width,
  };
}

export type Row = ShownCharacter & { cluster?: { text: string; width: number } };

/** Describes each code point, and with the first of a cluster that cluster. */
export function showRows(rows: { character: string; cluster: string | undefined }[]): Row[] {
  const codePoints = rows.map(({ character }) => character.toWellFormed().codePointAt(0) ?? 0);
  return shownCharacters(codePoints).map((row, index) => {
    const cluster = rows[index]?.cluster;
    if (cluster === undefined) return row;
    return { ...row, cluster: { text: shown(cluster, 12), width: width(cluster).width } };
  });
}

export interface Converted {
  form: Form;
  /** The text in that form, or `null` if it already is. */
  changed: { text: string; shown: string; notation: string } | null;
}

export function convertText(original: string): Converted[] {
  return FORMS.map((form) => {
    const { text } = convert(original, { to: form });
    if (text === original.toWellFormed()) return { form, changed: null };
    const notation = wasm.showNotation(text.slice(0, 200));
    return { form, changed: { text, shown: shown(text, 100), notation } };
  });
}

export function searchNames(words: string): {
  hits: (Hit & { shown: string })[];
  isCut: boolean;
  advice: string | undefined;
} {
  const [warnings, options] = collectWarnings();
  const found = search(words, { limit: MOST_HITS + 1, ...options });
  const hits = found.slice(0, MOST_HITS).map((hit) => ({ ...hit, shown: shown(hit.text) }));
  return { hits, isCut: found.length > MOST_HITS, advice: warnings[0]?.message };
}

export type Details =
  | { character: ShownCharacter; properties: [name: string, value: string][] }
  | { sequence: string; name: string | undefined; parts: ShownCharacter[] };

/** Describes one code point in full, or several as a sequence. They are hexadecimal, with spaces between. */
export function describe(digits: string): Details {
  const codePoints = digits.split(" ").map((each) => parseInt(each, 16));
  const parts = shownCharacters(codePoints);
  if (parts[0] && parts.length === 1) {
    const properties = ask(() => wasm.showProperties(codePoints[0] ?? 0)) as [string, string][];
    return { character: parts[0], properties };
  }
  const text = String.fromCodePoint(...codePoints);
  return { sequence: shown(text), name: wasm.nameOfString(text), parts };
}
