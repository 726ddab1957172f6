/** Markup, bidi controls and great sizes, in every field. */

import type { Page } from "playwright-core";
import { expect, test } from "vitest";

import { hashOf } from "../support/browser.js";
import { copyAll, expectPart, expectTexts, paste, visit } from "../support/visit.js";

const MARKUP = '<img src=x onerror=alert(1)><b id="injected">';
const BIDI = "\u202Eשלום\u2067a\u202B";

/** Each panel, with the fields that a text is put in. Those of `others` get a value that lets it show. */
const PANELS: [view: string, fields: string[], others: Record<string, string>][] = [
  ["pattern", ["pattern", "subject"], {}],
  ["pattern", ["pattern", "subject"], { panel: "engines" }],
  ["pattern", ["pattern", "subject"], { panel: "translate", syntax: "java", target: "posix" }],
  ["pattern", ["flags", "subject"], { pattern: ".", panel: "engines" }],
  ["pattern", ["texts"], { pattern: ".", syntax: "java", panel: "translate" }],
  ["text", ["text", "find"], {}],
  ["set", ["a", "b"], {}],
  ["set", ["aFlags", "bFlags"], { a: "L", b: "N" }],
  ["set", ["name"], { a: "[a]", show: "table" }],
];

/** Waits until no worker has changed the page for a while. */
async function settle(page: Page): Promise<void> {
  await page.waitForSelector(".notice, #status:not(:empty), [role=option]");
  let last = "";
  const isStill = async (): Promise<boolean> => last === (last = await page.content());
  await expect.poll(isStill, { interval: 400 }).toBe(true);
}

test.each(PANELS)(
  "markup and bidi controls stay text in %s %j %j",
  async (view, fields, others) => {
    const text = MARKUP + BIDI;
    const hash = hashOf(view, {
      ...Object.fromEntries(fields.map((field) => [field, text])),
      ...others,
    });
    const page = await visit(hash, { viewport: { width: 375, height: 800 } });
    await settle(page);
    expect(await page.locator("main img[src], main b, #injected").count()).toBe(0);
    // Outside the box of an `<input>`, which isolates its value, no control is left to reorder anything.
    expect(await page.locator("body").textContent()).not.toMatch(/\p{Bidi_Control}/u);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  },
);

test("markup and bidi controls stay text in a member of a set, and in its table", async () => {
  const page = await visit(hashOf("set", { a: `[\u202E\\q{<b>${BIDI}}]` }));
  await page.click("#members-1");
  await expectPart(page, "#details .glyph", "<b><RLO>");
  await page.click("#members-0");
  await expectTexts(page, "#details h2", ["RIGHT-TO-LEFT OVERRIDE"]);
  expect(await page.locator("body").textContent()).not.toMatch(/\p{Bidi_Control}/u);
});

test("a paste of 1 MB is searched, kept through a reload, and said to be too long for a link", async () => {
  const text = `${"lorem ipsum 😀 dolor\r\n".repeat(50_000)}needle`;
  const page = await visit(hashOf("pattern", { pattern: "\\p{So}|needle" }));
  await paste(page, "#subject", text);
  await expectTexts(page, "#status", ["50,001 matches"]);
  await expectPart(page, "#subject .match", "needle");
  await expectPart(page, "main > .warning", "A link holds at most 500,000 characters");
  expect(await page.locator("#subject .match").count()).toBeLessThan(500);
  await page.reload();
  await page.focus("#matches");
  await page.keyboard.press("End");
  await expectTexts(page, "#subject .match-selected", ["needle"]);
  expect((await copyAll(page, "#subject")) === text).toBe(true);
  await page.click("#panel-engines");
  await expectPart(page, "#readings-agree", "50,001 matches");
});

test("a paste of 1 MB on one line is taken apart, down to its last code point", async () => {
  const page = await visit("#text");
  await paste(page, "#text", `${"abcdefghij".repeat(100_000)}\u0430`);
  await expectPart(page, "#totals", "1,000,001");
  await page.focus("#code-points");
  await page.keyboard.press("End");
  await expectTexts(page, "#code-points [aria-selected=true] .cell-notation", ["U+0430"]);
});

test.each([
  ["#pattern&pattern=a", "subject", 4_000_001, "this page takes at most 4,000,000"],
  ["#text", "text", 4_000_001, "this page takes at most 4,000,000"],
  ["#pattern", "pattern", 2 ** 20 + 1, "the limit is 1 MiB"],
  ["#set", "class-a", 2 ** 20 + 1, "the limit is 1 MiB"],
])(
  "past its limit in %s, the field %s gets a message and keeps its text",
  async (hash, field, length, message) => {
    const [page, text] = [await visit(hash), "abc ".repeat(length).slice(0, length)];
    await paste(page, `#${field}`, text);
    await expectPart(page, `#${field}-messages .error`, message);
    await page.reload();
    expect((await copyAll(page, `#${field}`)) === text).toBe(true);
  },
);

test("of many matches with many groups, the page keeps and marks some, and says so", async () => {
  const page = await visit(
    hashOf("pattern", {
      pattern: `${"(".repeat(199)}a${")".repeat(199)}`,
      subject: "a".repeat(10_001),
    }),
  );
  await expectTexts(page, "#status", ["The first 10,000 matches"]);
  await expectPart(page, "#panel-panel .warning", "there are more");
  expect(await page.locator("#subject .group").count()).toBeLessThanOrEqual(4000);
});
