/** Nothing leaks, though nothing is freed by hand. */

import { expect, test } from "vitest";

import { words } from "../../package/src/instance.js";
import * as ucd from "../../package/src/node.js";
import { heldBytes } from "../../package/wasm/ucd_wasm.js";

const MEBIBYTE = 2 ** 20;

test("a call keeps nothing, whether it succeeds or throws", () => {
  const calls = (number: number): void => {
    const text = `é${number}`;
    ucd.match(`(\\w)${number}`, text);
    ucd.replace("\\d", "$0$0", text);
    ucd.translate(`a{${number % 9}}`, { from: "java", to: "js", texts: "[a-z]" });
    ucd.char(text, { properties: ["gc", "na"] });
    ucd.compare(`[${text}]`, "[0-9]");
    expect(() => ucd.match(`(${text}`, text)).toThrow(ucd.UcdError);
    expect(() => new ucd.Scanner([text, "("])).toThrow(ucd.UcdError);
    expect(() => ucd.translate(text, { from: "java", to: 1 as never })).toThrow(TypeError);
  };
  // The first calls fill tables and buffers that all later ones share.
  for (let number = 1000; number < 2000; number += 1) calls(number);
  const before = heldBytes();
  for (let number = 2000; number < 4000; number += 1) calls(number);
  // A leak of one byte a round would show.
  expect(heldBytes() - before).toBeLessThan(1000);
});

test("a loop that never yields can compile any number of patterns, and the first still works", () => {
  const large = (number: number): ucd.Regex => new ucd.Regex(`(?:ab|c${number}){3000}|x${number}`);
  const before = heldBytes();
  const [first, scanner] = [large(0), new ucd.Scanner(["x"])];
  const each = heldBytes() - before;
  for (let number = 1; number * each < 1024 * MEBIBYTE; number += 1) large(number);
  expect(words().byteLength).toBeLessThan(400 * MEBIBYTE);
  expect([first.test("x0"), first.test("x1"), scanner.find("ax")?.start]).toEqual([true, false, 1]);
});
