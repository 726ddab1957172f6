/** The jobs that a worker runs. Each takes and returns only what a message can carry. */

export { menus } from "./menus.js";
export { findMatches, showTexts, translate } from "./pattern.js";
export { readEverywhere } from "./readings.js";
export { compareSets, evaluateSet, showMembers, writeTable } from "./set.js";
export { convertText, describe, inspectText, searchNames, showRows } from "./text.js";
