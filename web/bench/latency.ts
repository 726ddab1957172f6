/** The row `site-latency`: the time from a key to the frame that shows its result, in Chromium. */

import type { Page } from "playwright-core";

import { SITE, hashOf, launch, serve } from "../tests/support/browser.js";
import { type Row, median } from "./timing.js";

const BUDGET_MILLISECONDS = 100;
const KEYS_PER_RUN = 3;
/** Long enough for the page to have finished with one key, as it has when a person types the next. */
const PAUSE_MILLISECONDS = 300;

const LINE = "Zoë wrote to ana@example.org about 12 cafés. Всё хорошо, 日本語も大丈夫です 😀\n";
const SUBJECT = LINE.repeat(Math.ceil(100_000 / Buffer.byteLength(LINE)));

interface Case {
  hash: string;
  field: string;
  /** The place and the letter of the key. */
  move: "Control+Home" | "End";
  key: string;
  /** An element that the key makes appear, and that deleting it again takes away. */
  result: string;
}

const CASES: Record<string, Case> = {
  "a key in the pattern": {
    hash: hashOf("pattern", { pattern: "(\\w)(\\w+", subject: SUBJECT }),
    field: "#pattern",
    move: "End",
    key: ")",
    result: "#subject .match .group",
  },
  "a key in the text": {
    hash: hashOf("pattern", { pattern: "\\w+|(#)", subject: SUBJECT }),
    field: "#subject",
    move: "Control+Home",
    key: "#",
    result: "#subject .match .group",
  },
  "listing \\p{L}": {
    hash: hashOf("set", { a: "\\p{L" }),
    field: "#class-a",
    move: "End",
    key: "}",
    result: "#members .glyph",
  },
};

async function timeOfKey(page: Page, { key, result }: Case): Promise<number> {
  await page.waitForSelector(result, { state: "detached" });
  await page.waitForTimeout(PAUSE_MILLISECONDS);
  // A message that is posted from an animation frame arrives once that frame is painted.
  await page.evaluate(`void (window.latency = new Promise((resolve) => addEventListener("keydown", ({ timeStamp }) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(performance.now() - timeStamp);
    const look = () => document.querySelector(${JSON.stringify(result)}) ? port2.postMessage(0) : requestAnimationFrame(look);
    requestAnimationFrame(look);
  }, { once: true, capture: true })))`);
  await page.keyboard.press(key);
  const milliseconds = await page.evaluate<number>("window.latency");
  await page.waitForTimeout(PAUSE_MILLISECONDS);
  await page.keyboard.press("Backspace");
  return milliseconds;
}

export async function timeLatency(runs: number): Promise<Row> {
  const [browser, site] = await Promise.all([launch(), serve(SITE)]);
  const medians: [name: string, milliseconds: number][] = [];
  for (const [name, each] of Object.entries(CASES)) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    await page.goto(site.address + each.hash);
    await page.focus(each.field);
    await page.keyboard.press(each.move);
    const times = [];
    for (let key = 0; key < runs * KEYS_PER_RUN; key += 1) times.push(await timeOfKey(page, each));
    medians.push([name, median(times)]);
    await page.close();
  }
  await Promise.all([browser.close(), site.close()]);
  const cases = Object.fromEntries(
    medians.map(([name, time]) => [name, BUDGET_MILLISECONDS / time]),
  );
  const ours = `${medians.map(([, time]) => time.toFixed(0)).join(", ")} ms`;
  return {
    task: "site-latency",
    peer: "100 ms",
    ratio: Math.min(...Object.values(cases)),
    target: 1,
    cases,
    ours,
  };
}
