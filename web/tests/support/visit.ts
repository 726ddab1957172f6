/** Opens the page for a test, and fails any test in which it throws or asks for something outside its folder. */

import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

import { SITE, type Site, launch, serve } from "./browser.js";

let browser: Browser;
let site: Site;

beforeAll(async () => {
  [browser, site] = await Promise.all([launch(), serve(SITE)]);
});

afterAll(async () => {
  await Promise.all([browser.close(), site.close()]);
});

export async function visit(hash = "", options: BrowserContextOptions = {}): Promise<Page> {
  const permissions = ["clipboard-read", "clipboard-write"];
  const context = await browser.newContext({ permissions, ...options });
  const faults: string[] = [];
  context.on("request", (request) => {
    const address = request.url();
    const isOwn = address.startsWith(site.address) || /^(blob|data):/.test(address);
    if (!isOwn) faults.push(`a request for ${address}`);
  });
  // A request that the page's security policy blocks shows only here.
  context.on("console", (message) => {
    if (message.type() === "error") faults.push(message.text());
  });
  context.on("weberror", (error) => faults.push(String(error.error())));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(site.address + hash);
  await page.waitForSelector("main");
  return page;
}

/** Replaces the text of a field through the clipboard, as a person does. */
export async function paste(page: Page, field: string, text: string): Promise<void> {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.focus(field);
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Control+v");
}

export function clipboard(page: Page): Promise<string> {
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Returns the whole text of an editor, of which only a part is drawn. */
export async function copyAll(page: Page, field: string): Promise<string> {
  await page.focus(field);
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Control+c");
  return clipboard(page);
}

/** Waits until the elements that `selector` finds have these texts. */
export async function expectTexts(page: Page, selector: string, texts: string[]): Promise<void> {
  await expect.poll(() => page.locator(selector).allTextContents()).toEqual(texts);
}

/** Waits until an element that `selector` finds has `part` in its text. */
export async function expectPart(page: Page, selector: string, part: string): Promise<void> {
  const texts = async (): Promise<string> =>
    (await page.locator(selector).allTextContents()).join("\n");
  await expect.poll(texts).toContain(part);
}
