// Times `lookup` beside a regex of property escapes. src/scripts.rs describes the job.

import { lookup } from "./table.mjs";

const ROUNDS = 21;

// The path is a variable so that the type checker does not look for the file.
const path = "./job.json";
/** @type {{ queries: string[], texts: number[][] }} */
const job = (await import(path, { with: { type: "json" } })).default;

/**
 * Writes a query as an escape. JavaScript takes a script only after the name of its property.
 * @param {string} query
 */
function propertyEscape(query) {
  try {
    return new RegExp(`\\p{${query}}`, "u").source;
  } catch {
    return `\\p{scx=${query}}`;
  }
}

const regex = new RegExp(`[${job.queries.map(propertyEscape).join("")}]`, "u");

/** @param {number[]} codePoints */
function countOurs(codePoints) {
  let count = 0;
  for (let at = 0; at < codePoints.length; at++) count += Number(lookup(codePoints[at]));
  return count;
}

/** @param {string[]} characters */
function countTheirs(characters) {
  let count = 0;
  for (let at = 0; at < characters.length; at++) count += Number(regex.test(characters[at]));
  return count;
}

/** @param {number[]} times */
function median(times) {
  return times.sort((left, right) => left - right)[times.length >> 1];
}

for (const text of job.texts) {
  const characters = text.map((codePoint) => String.fromCodePoint(codePoint));
  const ours = [];
  const theirs = [];
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now();
    const ourCount = countOurs(text);
    const middle = performance.now();
    if (countTheirs(characters) !== ourCount) throw new Error("the two sides disagree");
    theirs.push(performance.now() - middle);
    ours.push(middle - start);
  }
  console.log(...[ours, theirs].map((times) => (median(times) * 1e6) / text.length));
}
