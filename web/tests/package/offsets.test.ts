/** Holds the package's offsets against those of JavaScript's own engine. */

import { expect, test } from "vitest";

import { Regex, Scanner, char, match, split } from "../../package/src/node.js";
import { randomTexts } from "../support/random.js";

const PIECES = [
  "a",
  "b",
  "é",
  "語",
  "😀",
  "𝒳",
  "\r\n",
  "\n",
  "\r",
  " ",
  "\uD800 ",
  " \uDC00",
  "\uFEFF",
];
const PATTERNS = ["(a)|(😀+)", "[^a ]b?", "(\\p{L})(\\P{L})?", "(?<=(.))b"];
const JS = { syntax: "js", flags: "u" } as const;

function flatOffsets(found: RegExpExecArray, shift = 0): number[] {
  const spans = Array.from<[number, number] | undefined>(found.indices ?? []);
  return spans.flatMap((span) => span?.map((offset) => offset + shift) ?? [-1, -1]);
}

test.each(PATTERNS)("the matches and groups of %s", (pattern) => {
  const [ours, theirs, random] = [
    new Regex(pattern, JS),
    new RegExp(pattern, "dgu"),
    randomTexts(1),
  ];
  for (let round = 0; round < 300; round += 1) {
    const text = random(PIECES, 70);
    const expected = [...text.matchAll(theirs)].flatMap((found) => flatOffsets(found));
    expect([...ours.offsets(text, { groups: true })]).toEqual(expected);
    const spans = ours.match(text).flatMap((found) => [found, ...found.groups]);
    expect(spans.flatMap((span) => (span ? [span.start, span.end] : [-1, -1]))).toEqual(expected);
    expect(ours.test(text)).toBe(expected.length > 0);

    const firstOfEachLine = [...text.matchAll(/[^\r\n]+/g)].flatMap((line) => {
      const found = new RegExp(pattern, "du").exec(line[0]);
      return found ? flatOffsets(found, line.index).slice(0, 2) : [];
    });
    expect([...ours.offsets(text, { lines: true, limit: 1 })]).toEqual(firstOfEachLine);
  }
});

test("a scanner finds the leftmost match of the earliest pattern, from every start", () => {
  const [scanners, random] = [
    [new Scanner(PATTERNS, JS), new Scanner(PATTERNS, JS)],
    randomTexts(2),
  ];
  for (let round = 0; round < 100; round += 1) {
    const text = random(PIECES, 50);
    for (let start = 0; start <= text.length + 1; start += 1) {
      const isInsidePair = (text.codePointAt(start - 1) ?? 0) > 0xffff;
      const candidates = PATTERNS.flatMap((pattern, index) => {
        const theirs = Object.assign(new RegExp(pattern, "dgu"), {
          lastIndex: start + Number(isInsidePair),
        });
        const found = theirs.exec(text);
        return found ? [[index, ...flatOffsets(found)]] : [];
      });
      const found = scanners[start % 2]?.find(text, start);
      const spans = found ? [found, ...found.groups] : [];
      const offsets = spans.flatMap((span) => (span ? [span.start, span.end] : [-1, -1]));
      expect(found ? [found.index, ...offsets] : undefined).toEqual(
        candidates.sort((left, right) => (left[1] ?? 0) - (right[1] ?? 0))[0],
      );
    }
  }
});

test("an empty line is searched, but nothing after the last line end", () => {
  expect([...new Regex("^$").offsets("a\r\n\r\n\n", { lines: true })]).toEqual([3, 3, 5, 5]);
});

test("a lone surrogate is read as U+FFFD, and a byte-order mark is kept", () => {
  expect(match("\\x{FFFD}", "a\uDC00b")).toEqual([
    { start: 1, end: 2, text: "\uFFFD", groups: [] },
  ]);
  expect(match("\uD800", "\uFFFD")).toHaveLength(1);
  expect(char("\uD800")[0]?.code_point).toBe(0xfffd);
  expect(split("\uFEFFa").segments).toEqual(["\uFEFF", "a"]);
});
