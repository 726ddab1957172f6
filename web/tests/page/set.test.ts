/** The Set view. */

import { runInNewContext } from "node:vm";

import { expect, test } from "vitest";

import { hashOf } from "../support/browser.js";
import { clipboard, expectPart, expectTexts, visit } from "../support/visit.js";

test("it gives the count, the characters, the ranges and the blocks of a class", async () => {
  const page = await visit("#set");
  await page.fill("#class-a", "[a-cΩ😀\\q{ch}]");
  await expectTexts(page, "#size", ["5 code points in 3 ranges, and 1 string"]);
  await expectTexts(page, "#members .glyph", ["a", "b", "c", "Ω", "😀", "ch"]);
  const blocks = ["Basic Latin: 3 of 128", "Greek And Coptic: 1 of 144", "Emoticons: 1 of 80"];
  await expectTexts(page, "#block option", ["a block…", ...blocks]);
  await page.locator(".block-map .occupied").last().click();
  await expectTexts(page, "#details h2", ["GRINNING FACE"]);
  await page.click("#show-ranges");
  await expectTexts(page, "#ranges code", ["U+0061..U+0063", "U+03A9", "U+1F600"]);
});

test("of a million characters it draws those in view, and reaches the last", async () => {
  const page = await visit(hashOf("set", { a: "Any" }), { viewport: { width: 375, height: 700 } });
  await expectTexts(page, "#size", ["1,114,112 code points in 1 range"]);
  await page.waitForSelector("#members-0");
  await page.locator("#members").evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expectTexts(page, "#members-1114111 small", ["10FFFF"]);
  expect(await page.locator("#members [role=option]").count()).toBeLessThan(200);
  await page.selectOption("#block", "High Surrogates");
  await expectTexts(page, "#members [aria-selected=true] small", ["D800"]);
  await expectPart(page, "#details h2", "surrogate-D800");
});

test("it shows what is in only one of two classes, each in its own syntax", async () => {
  const page = await visit(hashOf("set", { a: "\\s", aSyntax: "java", b: "\\s" }));
  await page.selectOption("#class-b-syntax", "go");
  await expectTexts(page, "#parts strong", ["1", "0", "5", "6", "5"]);
  await expectTexts(page, "#members small", ["000B"]);
  await page.getByRole("button", { name: "In both" }).click();
  await expectTexts(page, "#members small", ["0009", "000A", "000C", "000D", "0020"]);
});

test("an error is marked in its class", async () => {
  const page = await visit(hashOf("set", { a: "L", b: "sc=Greak" }));
  await expectTexts(page, "#class-b .fault", ["Greak"]);
  await expectPart(page, "#class-b-messages", "did you mean Greek?");
});

test("it writes a table in every language, and the one in JavaScript works", async () => {
  const page = await visit(hashOf("set", { a: "[a-f😀]", b: "[d-z]", show: "table" }));
  await page.fill("#function", "wanted");
  const declarations = {
    c: "bool wanted(",
    rust: "fn wanted(",
    go: "func wanted(",
    python: "def wanted(",
    js: "function wanted(",
  };
  let source = "";
  for (const [language, declaration] of Object.entries(declarations)) {
    await page.selectOption("#language", language);
    const copy = async (): Promise<string> => {
      await page.locator("#table-status + button").click();
      return (source = await clipboard(page));
    };
    await expect.poll(copy).toContain(declaration);
  }
  const program = `${source.replaceAll("export ", "")}; [..."acdz😀"].filter((it) => wanted(it.codePointAt(0))).join("")`;
  expect(runInNewContext(program)).toBe("ac😀");
  await page.fill("#function", "not a name");
  await expectPart(page, "#table-messages .error", "not a name");
});

test("a bare name is the same class in the table as in the grid", async () => {
  const page = await visit(hashOf("set", { a: "lc", show: "table" }));
  await page.getByRole("button", { name: "Copy the source" }).click();
  expect(await clipboard(page)).toContain("in_class=\\p{lc}");
});
