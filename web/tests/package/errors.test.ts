/** Bad input, warnings and limits. */

import { expect, test } from "vitest";

import * as ucd from "../../package/src/node.js";
import { menus } from "../../page/work/jobs/menus.js";

function errorOf(action: () => unknown): ucd.UcdError {
  try {
    action();
  } catch (error) {
    if (error instanceof ucd.UcdError) return error;
    throw error;
  }
  throw new Error("nothing was thrown");
}

test("a bad pattern throws an error whose span counts code units", () => {
  const pattern = "😀é\\p{Greak}";
  const { kind, input, span, message } = errorOf(() => new ucd.Regex(pattern));
  expect([kind, input, pattern.slice(span?.start, span?.end)]).toEqual([
    "bad_input",
    pattern,
    "Greak",
  ]);
  expect(message).toContain("did you mean Greek");
  expect(errorOf(() => new ucd.Scanner(["a", "b("])).input).toBe("b(");
  expect(errorOf(() => ucd.name("snowmann")).kind).toBe("not_found");
});

test("a warning has its place in the input", () => {
  const places: string[] = [];
  const onWarning = ({ input, span }: ucd.Warning): void => {
    places.push(input.slice(span.start, span.end));
  };
  ucd.replace("(a)", "😀$1px", "a", { onWarning });
  new ucd.Regex("(?x)😀[a b]", { onWarning });
  new ucd.Scanner(["(?x)[a b]"], { onWarning });
  ucd.set("  (?x)[a b]", { onWarning });
  expect(ucd.search("snowmann", { onWarning })).toEqual([]);
  expect(places).toEqual(["$1px", " ", " ", " ", "snowmann"]);
});

test("an unknown choice is answered with the known ones", () => {
  const unknown = "cobol" as never;
  expect(() => ucd.match("a", "a", { syntax: unknown })).toThrow(/unknown syntax `cobol`.*pcre2/);
  expect(() => ucd.translate("a", { from: "js", to: unknown })).toThrow(/unknown dialect.*posix/);
  expect(() => ucd.convert("a", { to: unknown })).toThrow(/unknown form.*nfkc/);
  expect(() => ucd.emit({ f: "@x" }, { lang: "c" })).toThrow(
    /no file `x`; give its text in `files`/,
  );
  expect(() => new ucd.Scanner(["a"]).find("a", 0, { anchor: unknown })).toThrow(/anchor must be/);
});

test("an argument of the wrong type is refused, and does no harm", () => {
  const regex = new ucd.Regex("a");
  for (const wrong of [undefined, null, 7.5, {}, ["a"], /a/] as never[]) {
    const calls = [ucd.name, ucd.set, ucd.split, ucd.width, ucd.audit, ucd.search, ucd.char];
    for (const call of calls) expect(() => call(wrong)).toThrow(/must be a/);
    expect(() => regex.test(wrong)).toThrow(TypeError);
    expect(() => new ucd.Regex(wrong)).toThrow(TypeError);
    expect(() => new ucd.Scanner([wrong])).toThrow(TypeError);
  }
  for (const limit of [0, -1, 1.5, NaN])
    expect(() => regex.match("a", { limit })).toThrow(RangeError);
  expect(() => ucd.char(0x110000)).toThrow(RangeError);
  expect(regex.test("a")).toBe(true);
});

test("a runaway search names the option that limits it", () => {
  const regex = new ucd.Regex("(a|aa)+\\1$", { syntax: "pcre2", stepLimit: 100_000 });
  const text = `${"a".repeat(200)}!`;
  const scanner = new ucd.Scanner([regex.pattern], { syntax: "pcre2", stepLimit: 100_000 });
  const searches = [
    () => regex.test(text),
    () => regex.match(text),
    () => regex.offsets(text),
    () => regex.replace("", text),
    () => scanner.find(text),
  ];
  for (const search of searches) {
    expect(errorOf(search)).toMatchObject({ kind: "step_limit" });
    expect(search).toThrow("`stepLimit`");
  }
  expect(regex.test("aa")).toBe(true);
});

test("a text or a result past its limit is an error, and the module goes on working", () => {
  const manyGroups = new ucd.Regex(`(?s)${"(".repeat(200)}.${")".repeat(200)}`);
  expect(errorOf(() => manyGroups.offsets("a".repeat(200_000), { groups: true })).kind).toBe(
    "result_limit",
  );
  expect(errorOf(() => ucd.match("(?=((((.*)))))", "a".repeat(20_000))).kind).toBe("result_limit");
  expect(() => manyGroups.test("é".repeat(2 ** 27 + 1))).toThrow(
    "longer than the limit of 256 MiB",
  );
  expect(manyGroups.test("a")).toBe(true);
});

test("the deepest nesting fits the stack, in every syntax and translation", () => {
  const nested = (depth: number): string => `${"(a|".repeat(depth)}b${")*".repeat(depth)}`;
  for (const { name: syntax } of menus().syntaxes.filter(({ name }) => name !== "literal")) {
    expect(ucd.match(nested(80), "ab", { syntax })[0]?.text).toBe("ab");
    const deepest = `${"(".repeat(249)}b${")".repeat(249)}`;
    expect(ucd.match(deepest, "b", { syntax })[0]?.text).toBe("b");
    expect(errorOf(() => new ucd.Regex(nested(5000), { syntax })).kind).toBe("bad_input");
  }
  const deepest = `${"(a|".repeat(248)}b${")".repeat(248)}`;
  expect(ucd.translate(deepest, { from: "js", flags: "u", to: "native" }).groups).toHaveLength(248);
});

test("every flag that the page offers is one that its syntax takes", () => {
  const offered = menus().syntaxes.flatMap(({ name, flags }) =>
    flags.map(([letters]) => ({ name, letters })),
  );
  for (const { name: syntax, letters: flags } of offered) {
    expect(ucd.match(syntax === "literal" ? "/a/" : "a", "a", { syntax, flags })).toHaveLength(1);
  }
});
