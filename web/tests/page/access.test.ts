/** The keyboard, narrow screens, both themes, and the size of the download. */

import axe from "axe-core";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";

import { SIZE_BUDGET, siteBytes } from "../../bench/size.js";
import { SCENES } from "../support/scenes.js";
import { expectTexts, visit } from "../support/visit.js";

const SCREENS = [375, 1280].flatMap((width) =>
  (["light", "dark"] as const).map((theme) => ({ width, theme })),
);

test.each(SCREENS)(
  "at $width px in the $theme theme, all fits and axe-core finds nothing",
  async ({ width, theme }) => {
    const page = await visit("", { viewport: { width, height: 900 }, colorScheme: theme });
    await page.evaluate(axe.source);
    for (const { name, hash, ready } of SCENES) {
      await page.goto(new URL(hash, page.url()).href);
      await page.waitForSelector(ready);
      const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
      const found = violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${id}: ${html}`),
      );
      expect(found, name).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(width);
    }
  },
);

async function tabTo(page: Page, id: string, key = "Tab"): Promise<void> {
  for (let presses = 0; presses < 30; presses += 1) {
    await page.keyboard.press(key);
    if (await page.evaluate((id) => document.activeElement?.id === id, id)) return;
  }
  throw new Error(`${key} never reaches #${id}`);
}

test("the keyboard alone does the job of each view", async () => {
  const page = await visit("#pattern");
  const { keyboard } = page;
  await tabTo(page, "pattern-flags");
  for (const key of ["Tab", "Enter", "Tab", "Space", "Escape"]) await keyboard.press(key);
  await tabTo(page, "pattern");
  await keyboard.type("[ab]");
  await tabTo(page, "subject");
  await keyboard.type("A B");
  await expectTexts(page, "#subject .match", ["A", "B"]);
  await tabTo(page, "matches");
  await keyboard.press("End");
  await expectTexts(page, "#subject .match-selected", ["B"]);

  await tabTo(page, "view-pattern", "Shift+Tab");
  await keyboard.press("ArrowRight");
  await page.waitForSelector("#code-points-0");
  await tabTo(page, "code-points");
  for (const key of ["ArrowDown", "ArrowDown"]) await keyboard.press(key);
  await expectTexts(page, "#details h2", ["LATIN SMALL LETTER A"]);

  await tabTo(page, "view-text", "Shift+Tab");
  await keyboard.press("ArrowRight");
  await page.waitForSelector("#members [role=option]");
  await tabTo(page, "members");
  await keyboard.press("ArrowLeft");
  await expectTexts(page, "#details h2", ["GREEK CAPITAL LETTER PSI"]);
});

test("all that the page loads is within its budget", () => {
  expect(siteBytes()).toBeLessThanOrEqual(SIZE_BUDGET);
});
