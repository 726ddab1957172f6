/** Links, reloading and Back. */

import { expect, test } from "vitest";

import { hashOf } from "../support/browser.js";
import { clipboard, copyAll, expectPart, expectTexts, paste, visit } from "../support/visit.js";

test("a copied link opens on the same state in another browser, and is the address", async () => {
  const [pattern, subject] = ["(a+b)|[#&=%😀]", "a+b aab %41 😀\r\n"];
  const page = await visit();
  await page.selectOption("#pattern-syntax", "js");
  await page.fill("#pattern-flags", "u");
  await paste(page, "#pattern", pattern);
  await paste(page, "#subject", subject);
  await page.getByRole("button", { name: "Copy link" }).click();
  const link = await clipboard(page);
  await expect.poll(() => page.url()).toBe(link);

  const other = await visit(new URL(link).hash);
  await expectTexts(other, "#subject .match", ["aab", "%", "😀"]);
  expect([await copyAll(other, "#pattern"), await copyAll(other, "#subject")]).toEqual([
    pattern,
    subject,
  ]);
});

test("a reload keeps every view, even straight after a key", async () => {
  const page = await visit();
  await page.fill("#pattern", "info");
  await page.click("#view-set");
  await page.fill("#class-a", "[xy");
  await page.keyboard.type("]");
  await page.reload();
  await expectTexts(page, "#members .glyph", ["x", "y"]);
  await page.click("#view-pattern");
  await expectTexts(page, "#subject .match", ["info"]);
});

test("Back undoes a choice or a run of typing, and Forward does it again", async () => {
  const page = await visit(hashOf("pattern", { pattern: "a", subject: "abcd" }));
  await page.focus("#pattern");
  await page.keyboard.press("End");
  await page.keyboard.type("bcd", { delay: 200 });
  await page.click("#view-text");
  await page.goBack();
  await expectTexts(page, "#subject .match", ["abcd"]);
  await page.goBack();
  await expectTexts(page, "#pattern", ["a"]);
  await expectTexts(page, "#subject .match", ["a"]);
  await page.goForward();
  await page.goForward();
  await expectTexts(page, ".tabs-view [aria-selected=true]", ["Text"]);
});

test("a link that is pasted over the address is followed", async () => {
  const page = await visit();
  await page.goto(new URL(hashOf("set", { a: "[q]" }), page.url()).href);
  await expectTexts(page, "#members .glyph", ["q"]);
});

test.each([
  "#nowhere",
  "#constructor",
  "#pattern&pattern=%E2%82",
  "#pattern&pattern",
  "#pattern&syntax=cobol",
  "#pattern&__proto__=x",
  "#pattern&whole=maybe",
  "#text&character=110000",
  "#set&a=L&part=toString",
])("the malformed link %s gives the empty page and a message", async (hash) => {
  const page = await visit(hash);
  await expectPart(page, "[role=alert]", "This link is malformed");
  expect(await page.locator(".cm-placeholder").count()).toBe(2);
  await page.fill("#pattern", "a");
  await expectTexts(page, "[role=alert]", []);
});
