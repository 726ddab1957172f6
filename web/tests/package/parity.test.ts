/** Gives the same inputs to `ucd --json` and to the package, and compares the answers. */

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

import { beforeAll, expect, test } from "vitest";

import * as ucd from "../../package/src/node.js";
import { menus } from "../../page/work/jobs/menus.js";
import { buildCommand, emptyFolder } from "../support/programs.js";

const TEXT = "Zoe\u0308 ﬁt 12½ 👩‍🔬\r\nΣΑΣ. 日本語 \u202Ep\u0430y 𝒳y=3";
const FORMS = "nfc nfd nfkc nfkd nfkc-casefold lower upper title fold skeleton".split(
  " ",
) as ucd.Form[];

let command: string;
beforeAll(() => {
  command = buildCommand();
}, 900_000);

/** Converts the byte offsets in an answer of the command to the code units of `text`. */
function inUnits(text: string): (key: string, value: unknown) => unknown {
  const convert = (bytes: number): number => Buffer.from(text).subarray(0, bytes).toString().length;
  return (key, value) => {
    if (key === "offsets") return (value as number[]).map(convert);
    return key === "start" || key === "end" ? convert(value as number) : value;
  };
}

/** Checks that the package answers as the command does, or fails with the same message. */
function expectSame(args: string[], ask: () => unknown, text = TEXT): void {
  const options = { encoding: "utf8", maxBuffer: Infinity } as const;
  const { stdout, status } = spawnSync(command, ["--json", ...args], options);
  const lines = stdout.split("\n").filter(Boolean);
  const expected = lines.map((line) => JSON.parse(line, inUnits(text)) as unknown);
  let answer;
  try {
    answer = ask();
    expect(status, args.join(" ")).toBeLessThan(2);
  } catch (error) {
    if (!(error instanceof ucd.UcdError)) throw error;
    answer = { input: error.input, error: error.message };
  }
  expect([answer].flat(), args.join(" ")).toEqual(expected);
}

test("char", () => {
  expectSame(["char", TEXT], () => ucd.char(TEXT));
  expectSame(["char", TEXT, "--all"], () => ucd.char(TEXT, { properties: "all" }));
  expectSame(["char", "U+D800", "-p", "gc,dm"], () =>
    ucd.char(0xd800, { properties: ["gc", "dm"] }),
  );
  expectSame(["char", "a", "-p", "nothing"], () => ucd.char("a", { properties: ["nothing"] }));
});

test("name and search", () => {
  for (const name of ["bel", "Keycap Digit One", "hangul syllable gag", "snowmann"]) {
    expectSame(["name", name], () => ucd.name(name));
  }
  for (const words of ["cat smil", "flag norway", "zzzzz", "→"]) {
    expectSame(["search", words, "--limit=9"], () => ucd.search(words, { limit: 9 }));
  }
});

test("props", () => {
  expectSame(["props"], () => ucd.props());
  for (const name of ["ea", "RGI_Emoji", "Greek"])
    expectSame(["props", name], () => ucd.props(name));
});

test("set and compare", () => {
  for (const input of [
    "L",
    "(?i)[k\\q{ch}]",
    "RGI_Emoji_Flag_Sequence",
    "name=/SMILING.*CAT/",
    "sc=Greak",
  ]) {
    expectSame(["set", input], () => ucd.set(input));
  }
  for (const to of [...menus().targets.map(({ name }) => name), "c-table", "rust-table"] as const) {
    expectSame(["set", "[é😀\\q{ch}]", "--to", to], () => ucd.set("[é😀\\q{ch}]", { to }));
  }
  expectSame(["set", "\\w", "--syntax=java", "--flags=U"], () =>
    ucd.set("\\w", { syntax: "java", flags: "U" }),
  );
  expectSame(["compare", "\\w", "\\w", "--syntax=js,dotnet", "--flags=iu,"], () =>
    ucd.compare("\\w", "\\w", { syntax: ["js", "dotnet"], flags: ["iu", ""] }),
  );
});

test("split, width, convert and audit", () => {
  for (const by of ["grapheme", "word", "sentence", "line"] as const) {
    expectSame(["split", "--by", by, TEXT], () => ucd.split(TEXT, { by }));
  }
  for (const ambiguous of ["narrow", "wide"] as const) {
    expectSame(["width", "--ambiguous", ambiguous, TEXT], () => ucd.width(TEXT, { ambiguous }));
  }
  for (const to of FORMS)
    expectSame(["convert", "--to", to, TEXT], () => ucd.convert(TEXT, { to }));
  for (const name of [TEXT, "𝒳p\u0430yp\u0430l", "größe", "a০၀"]) {
    expectSame(["audit", name], () => ucd.audit(name), name);
  }
});

test("match in every syntax", () => {
  for (const { name: syntax } of menus().syntaxes) {
    for (const pattern of [
      "(\\w+)( )?",
      "/(?<x>.)\\R/",
      "\\p{So}|(?<=y)=",
      "y(*:here)",
      "x*",
      "😀([",
    ]) {
      expectSame(["match", "--syntax", syntax, pattern, TEXT], () =>
        ucd.match(pattern, TEXT, { syntax }),
      );
    }
  }
  expectSame(["match", "--flags=iu", "σας|e", TEXT], () =>
    ucd.match("σας|e", TEXT, { flags: "iu" }),
  );
  expectSame(["match", "--flags=Q", "a", TEXT], () => ucd.match("a", TEXT, { flags: "Q" }));
});

test("replace", () => {
  expectSame(["replace", "(\\w)(\\w)", "$2$1", TEXT], () =>
    ucd.replace("(\\w)(\\w)", "$2$1", TEXT),
  );
  for (const template of ["js", "java", "python", "pcre2"] as const) {
    expectSame(["replace", "(\\d)*", "<$1\\1>", TEXT, "--template", template, "--limit=12"], () =>
      ucd.replace("(\\d)*", "<$1\\1>", TEXT, { template, limit: 12 }),
    );
  }
});

test("translate to every target", () => {
  for (const { name: to } of menus().targets) {
    for (const pattern of ["(?<x>\\p{Lu}++)😀\\k<x>", "(?:(a)|b)+\\d"]) {
      expectSame(["translate", "--from=java", "--to", to, "--whole", "--literal", pattern], () =>
        ucd.translate(pattern, { from: "java", to, whole: true, literal: true }),
      );
    }
  }
  const pattern = "^(?P<user>\\w+) failed$";
  const flags = [
    "--from=python",
    "--flags=i",
    "--to=go",
    "--keep-names",
    "--expand",
    "--texts=[ -~]",
  ];
  const options = {
    from: "python",
    flags: "i",
    to: "go",
    keepNames: true,
    expand: true,
    texts: "[ -~]",
  } as const;
  expectSame(["translate", ...flags, pattern], () => ucd.translate(pattern, options));
});

test("emit in every language", () => {
  const [path, text] = [join(emptyFolder(), "tokens.txt"), "0030..0039 ; digit\n"];
  writeFileSync(path, text);
  const tables = { is_start: "[\\p{XID_Start}$]", category: "gc", token: `@${path}` };
  const args = Object.entries(tables).map((pair) => pair.join("="));
  for (const { name: lang } of menus().languages) {
    expectSame(["emit", "--lang", lang, ...args], () =>
      ucd.emit(tables, { lang, files: { [path]: text } }),
    );
  }
  expectSame(["emit", "--lang=go", "--optimize=size", "--package=lexer", "Fold=scf"], () =>
    ucd.emit({ Fold: "scf" }, { lang: "go", optimize: "size", package: "lexer" }),
  );
});

test("the version of Unicode", () => {
  expect(spawnSync(command, ["--version"]).stdout.toString()).toContain(
    `(Unicode ${ucd.unicodeVersion()})`,
  );
});
