/** Has each language read the string literals of translations, and compares what it read with the patterns. */

import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { expect, test } from "vitest";

import { type Dialect, UcdError, translate } from "../../package/src/node.js";
import { ENGINES, emptyFolder, run } from "../support/programs.js";
import { randomTexts } from "../support/random.js";

const PIECES = [
  ...[
    "a",
    "u0041",
    "é",
    "😀",
    '"',
    "'",
    "`",
    "#",
    '"#',
    "#\\{x\\}",
    "\\$x",
    "@x",
    "&",
    "<",
    "%s",
    " ",
  ],
  ...[
    "\\\\",
    "\\.",
    '\\)"',
    "(a??)",
    "\\n",
    "\\r",
    "\\t",
    "\\x7F",
    "\\u0085",
    "\\u202E",
    "\\u{E0041}",
  ],
];

interface Language {
  file: string;
  /** A program that prints each literal, and a NUL after it. */
  program: (literals: string[]) => string;
  /** A shell command that runs it. */
  command: string;
}

const each = (literals: string[], statement: (literal: string) => string): string =>
  literals.map(statement).join("\n");

function dotnet(): string {
  const root = `${ENGINES}/dotnet/lib/dotnet`;
  const [version = ""] = readdirSync(`${root}/shared/Microsoft.NETCore.App`);
  const libraries = ["System.Private.CoreLib", "System.Runtime", "System.Console"];
  const references = libraries.map(
    (name) => `-r:'${root}/shared/Microsoft.NETCore.App/${version}/${name}.dll'`,
  );
  const settings = JSON.stringify({
    runtimeOptions: { framework: { name: "Microsoft.NETCore.App", version } },
  });
  return `export DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1; echo '${settings}' > main.runtimeconfig.json &&
    '${root}/dotnet' '${root}'/sdk/*/Roslyn/bincore/csc.dll -nologo ${references.join(" ")} -out:main.dll main.cs &&
    '${root}/dotnet' main.dll`;
}

const LANGUAGES: Partial<Record<Dialect, Language>> = {
  js: {
    file: "main.mjs",
    program: (all) => each(all, (it) => `process.stdout.write(${it} + "\\0");`),
    command: "node main.mjs",
  },
  portable: {
    file: "all.json",
    program: (all) => `[${all.join()}]`,
    command: `node -e 'for (const it of require("./all.json")) process.stdout.write(it + "\\0")'`,
  },
  java: {
    file: "Main.java",
    program: (all) => `void main() { ${each(all, (it) => `IO.print(${it} + "\\0");`)} }`,
    command: `'${ENGINES}/java/bin/java' -Dstdout.encoding=UTF-8 Main.java`,
  },
  pcre2: {
    file: "main.c",
    program: (all) =>
      `#include <stdio.h>\nint main(void) { ${each(all, (it) => `printf("%s%c", ${it}, 0);`)} }`,
    command: "gcc -std=c11 -Werror main.c -o main && ./main",
  },
  cpp: {
    file: "main.cpp",
    program: (all) =>
      `#include <clocale>\n#include <cstdio>\nint main() { setlocale(LC_ALL, "C.UTF-8");
      ${each(all, (it) => `printf("%ls%c", ${it}, 0);`)} }`,
    command: "g++ -std=c++11 -Werror main.cpp -o main && ./main",
  },
  python: {
    file: "main.py",
    program: (all) => each(all, (it) => `print(${it}, end="\\0")`),
    command: "python3 -X utf8 -W error main.py",
  },
  rust: {
    file: "main.rs",
    program: (all) => `fn main() { ${each(all, (it) => `print!("{}\\0", ${it});`)} }`,
    command: "rustc main.rs && ./main",
  },
  perl: {
    file: "main.pl",
    program: (all) => `use utf8; use strict; ${each(all, (it) => `print ${it}, "\\0";`)}`,
    command: `'${ENGINES}/perl/bin/perl' -CO main.pl`,
  },
  ruby: {
    file: "main.rb",
    program: (all) => each(all, (it) => `print(${it}, "\\0")`),
    command: `'${ENGINES}/ruby/bin/ruby' main.rb`,
  },
  go: {
    file: "main.go",
    program: (all) => `package main\nfunc main() { ${each(all, (it) => `print(${it}, "\\x00")`)} }`,
    command: `'${ENGINES}/emit/bin/go' run main.go 2>&1`,
  },
  dotnet: {
    file: "main.cs",
    program: (all) =>
      `System.Console.OutputEncoding = new System.Text.UTF8Encoding();
      ${each(all, (it) => `System.Console.Write(${it} + "\\0");`)}`,
    command: dotnet(),
  },
  posix: {
    file: "main.sh",
    program: (all) => each(all, (it) => `printf '%s\\0' ${it}`),
    command: "sh main.sh",
  },
  xsd: {
    file: "all.xml",
    program: (all) => `<all>${each(all, (it) => `<pattern value=${it}/>`)}</all>`,
    command: `python3 -X utf8 -c 'import xml.etree.ElementTree as xml
for it in xml.parse("all.xml").getroot(): print(it.get("value"), end="\\0")'`,
  },
};

test.each(Object.entries(LANGUAGES))("the literals for %s", (to, { file, program, command }) => {
  const random = randomTexts(3);
  const sources = [...PIECES, ...Array.from({ length: 150 }, () => random(PIECES, 5))];
  const translations = sources.flatMap((source) => {
    try {
      return translate(source, {
        from: "js",
        flags: "u",
        to: to as Dialect,
        whole: /xsd|portable/.test(to),
        literal: true,
      });
    } catch (error) {
      // XML has no way to hold some controls.
      if (error instanceof UcdError) return [];
      throw error;
    }
  });
  expect(translations.length).toBeGreaterThan(sources.length / 2);
  const folder = emptyFolder();
  writeFileSync(join(folder, file), program(translations.map(({ literal }) => literal ?? "")));
  expect(run(folder, "sh", "-c", command).split("\0").slice(0, -1)).toEqual(
    translations.map(({ pattern }) => pattern),
  );
});
