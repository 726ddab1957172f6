/** The Pattern view. */

import { expect, test } from "vitest";

import { hashOf } from "../support/browser.js";
import { clipboard, copyAll, expectPart, expectTexts, paste, visit } from "../support/visit.js";

const MATCHES = "#subject .match";
const RUNAWAY = { syntax: "pcre2", subject: `${"a".repeat(300)}! b` };

test("it opens on an example, and marks matches and groups as the pattern is typed", async () => {
  const page = await visit();
  await expectTexts(page, MATCHES, ["zoë@example.org", "info@example.org", "почта@пример.org"]);
  await page.fill("#pattern", "");
  await page.keyboard.type("(?P<user>\\w+)@");
  await expectTexts(page, MATCHES, ["zoë@", "info@", "почта@"]);
  await expectTexts(page, `${MATCHES} .group`, ["zoë", "info", "почта"]);
  await expectTexts(page, "#status", ["3 matches"]);
  await page.click("#matches-1");
  await expectTexts(page, "#subject .match-selected", ["info@"]);
  await expectTexts(page, "#groups td", ["info@", "28–33", "info", "28–32"]);
});

test("the syntax and the flags change what matches", async () => {
  const page = await visit(hashOf("pattern", { pattern: "\\w+", subject: "naïve" }));
  await expectTexts(page, MATCHES, ["naïve"]);
  await page.selectOption("#pattern-syntax", "java");
  await expectTexts(page, MATCHES, ["na", "ve"]);
  await page.getByRole("button", { name: "Choose the flags" }).click();
  await page.getByLabel("classes are Unicode").check();
  await expectTexts(page, MATCHES, ["naïve"]);
  await page.fill("#pattern-flags", "Q");
  await expectPart(page, "#pattern-messages", "Q");
});

test("an error stands under its place in the pattern, and the old marks go", async () => {
  const page = await visit(hashOf("pattern", { pattern: "a", subject: "a" }));
  await expectTexts(page, MATCHES, ["a"]);
  await page.fill("#pattern", "😀😀😀\\p{Greak}");
  await expectTexts(page, "#pattern .fault", ["Greak"]);
  await expectPart(page, "#pattern-messages", "did you mean Greek");
  await expectTexts(page, MATCHES, []);
  const fault = await page.locator("#pattern .fault").boundingBox();
  const arrow = await page.locator("#pattern-messages .error").evaluate((message) => {
    return (
      message.getBoundingClientRect().left + parseFloat(getComputedStyle(message, "::before").left)
    );
  });
  expect(Math.abs(arrow - (fault?.x ?? NaN))).toBeLessThan(10);
});

test("it says why nothing matched", async () => {
  const page = await visit(hashOf("pattern", { pattern: "\\bself\\b", subject: "self.name" }));
  await expectTexts(page, "#status", ["No match"]);
  await expectPart(page, "#subject-messages", "word boundary of UAX #29");
});

test("marks lie on astral characters and CR LF, which a paste keeps", async () => {
  const text = "𝒳😀 a\r\n😀b\rc\n𝒴";
  const page = await visit(hashOf("pattern", { pattern: "[𝒳𝒴bc]|a\\r", syntax: "rust" }));
  await paste(page, "#subject", text);
  await expectTexts(page, MATCHES, ["𝒳", "a␍", "b", "c", "𝒴"]);
  expect(await copyAll(page, "#subject")).toBe(text);
  await page.fill("#pattern", "\\n|$");
  await expect.poll(() => page.locator("#subject .sliver").count()).toBe(3);
});

test("every syntax is shown, with those that differ on the text set apart", async () => {
  const fields = { pattern: "\\w+", syntax: "python", subject: "naïve", panel: "engines" };
  const page = await visit(hashOf("pattern", fields));
  await expectTexts(page, "#readings-differ h3", ["PCRE2", "Java", "JavaScript", "Ruby", "Go"]);
  await expectTexts(page, "#readings-fail h3", ["Portable"]);
  await expectTexts(page, "#readings-differ li:first-child mark", ["na", "ve", "naïve"]);
  expect(await page.locator(".reading").count()).toBe(12);
  await page.fill("#subject", "naive");
  await expectTexts(page, "#readings-differ h3", []);
});

test("a flag goes to another syntax by its meaning, not by its letter", async () => {
  const fields = {
    pattern: "a.b",
    syntax: "python",
    flags: "s",
    subject: "a\nb",
    panel: "engines",
  };
  const page = await visit(hashOf("pattern", fields));
  await expectTexts(page, '#readings-agree li:has(h3:text-is("Ruby")) code', ["m"]);
});

test("a translation is a string literal that can be copied, with its warnings", async () => {
  const page = await visit(hashOf("pattern", { pattern: "(?>\\d+)b", syntax: "java" }));
  await page.click("#panel-translate");
  await expectTexts(page, "#literal", [String.raw`"(?=(\\d+))\\1b"`]);
  await expectPart(page, "#translation", "Exact");
  await page.getByRole("button", { name: "Copy the JavaScript string" }).click();
  expect(await clipboard(page)).toBe(String.raw`"(?=(\\d+))\\1b"`);
  await page.fill("#pattern", "(?:(a)|b)+");
  await expectPart(page, "#translation .warning", "group");
  await page.selectOption("#target", "xsd");
  await expectPart(page, "#translation .error", "--whole");
  await page.getByLabel("Match only the whole text").check();
  await expectPart(page, "#translation", "XML string");
});

test("a runaway pattern does not freeze the page, and the next keystroke cancels it", async () => {
  const page = await visit(
    hashOf("pattern", { ...RUNAWAY, pattern: "(a|aa)+\\1$", panel: "engines" }),
  );
  await expectPart(page, "#status", "Still searching");
  // Each of these runs away too, and there are more of them than workers.
  await page.focus("#pattern");
  await page.keyboard.press("End");
  await page.keyboard.type("$$$$$$$$", { delay: 30 });
  const start = performance.now();
  await page.fill("#pattern", "b");
  await expectTexts(page, MATCHES, ["b"]);
  expect(performance.now() - start).toBeLessThan(3000);
});

test("a runaway pattern that is left alone ends in an error", async () => {
  const page = await visit(hashOf("pattern", { ...RUNAWAY, pattern: "(a|aa)+\\1$" }));
  await page.waitForSelector("#pattern-messages .error", { timeout: 110_000 });
  expect(await page.textContent("#pattern-messages")).toMatch(/step limit.*possessive or atomic$/);
});
