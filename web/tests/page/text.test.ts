/** The Text view. */

import { expect, test } from "vitest";

import { hashOf } from "../support/browser.js";
import { clipboard, copyAll, expectPart, expectTexts, paste, visit } from "../support/visit.js";

const TEXT = "e\u0301\u0430\u200B👩‍🔬\r\n";

test("it lists the clusters and code points of a text, and points out the suspicious ones", async () => {
  const page = await visit("#text");
  await paste(page, "#text", TEXT);
  await expectTexts(page, "#totals dd", ["5", "9", "11", "21", "4"]);
  const all = ["0065", "0301", "0430", "200B", "1F469", "200D", "1F52C", "000D", "000A"];
  await expectTexts(
    page,
    "#code-points .cell-notation",
    all.map((digits) => `U+${digits}`),
  );
  await expectTexts(page, "#code-points-2 .cell-name", ["looks like aCYRILLIC SMALL LETTER A"]);
  await expectTexts(page, "#code-points-2 .cell-facts > *", [
    "Lowercase Letter",
    "Cyrillic",
    "1",
    "D0 B0",
  ]);
  await expectTexts(page, "#code-points-3 .placeholder", ["ZWSP"]);
  await expectTexts(page, "#code-points-4 .glyph", ["👩‍🔬"]);
  await expectTexts(page, "#text .lookalike", ["\u0430"]);

  // The joiner in the emoji and the line end are where they belong.
  await page.getByLabel("List only these").check();
  await expectTexts(page, "#code-points .cell-notation", ["U+0430", "U+200B"]);
});

test("it gives the normal forms", async () => {
  const page = await visit(hashOf("text", { text: "e\u0301ﬁ" }));
  await expectTexts(page, "#form-nfc .notation", ["U+00E9 U+FB01"]);
  await expectPart(page, "#form-nfd", "already in this form");
  await page.getByRole("button", { name: "Copy the text in NFKC" }).click();
  expect(await clipboard(page)).toBe("e\u0301ﬁ".normalize("NFKC"));
});

test("a click shows every property of a character", async () => {
  const page = await visit(hashOf("text", { text: "a½" }));
  await page.click("#code-points-1");
  await expectTexts(page, "#details h2", ["VULGAR FRACTION ONE HALF"]);
  await expectTexts(page, '#details div:has(> dt:text-is("Numeric Value")) > dd', ["1/2"]);
  expect(await page.locator("#details dt").count()).toBeGreaterThan(100);
});

test("a character or an emoji is found by its name, and added to the text", async () => {
  const page = await visit("#text");
  await page.fill("#find", "flag norway");
  await page.click("#hits-0");
  await expectTexts(page, "#details h2", ["flag: Norway"]);
  await page.getByRole("button", { name: "Add to the text" }).click();
  expect(await copyAll(page, "#text")).toBe("🇳🇴");
  await page.fill("#find", "snowmann");
  await expectPart(page, "#find-messages", "did you mean SNOWMAN?");
});
