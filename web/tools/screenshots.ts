/** Saves a picture of each panel, at both widths and in both themes, in target/screenshots. */

import { join } from "node:path";

import { SITE, launch, serve } from "../tests/support/browser.js";
import { SCENES } from "../tests/support/scenes.js";

/** Time for the panels beside the one that is waited for. */
const SETTLING_MILLISECONDS = 400;

const [browser, site] = await Promise.all([launch(), serve(SITE)]);
for (const width of [1280, 375]) {
  for (const colorScheme of ["light", "dark"] as const) {
    const page = await browser.newPage({ viewport: { width, height: 720 }, colorScheme });
    for (const { name, hash, ready } of SCENES) {
      await page.goto(site.address + hash);
      await page.waitForSelector(ready);
      await page.waitForTimeout(SETTLING_MILLISECONDS);
      const path = join(SITE, `../screenshots/${name}-${width}-${colorScheme}.png`);
      await page.screenshot({ path, fullPage: true });
    }
  }
}
await Promise.all([browser.close(), site.close()]);
