// Usage: node spans.js FLAGS TEXT PATTERNS. See src/engines/oracle.rs for the protocol.
"use strict";
const fs = require("fs");
const [flags, textPath, patternsPath] = process.argv.slice(2);
const text = fs.readFileSync(textPath).toString("utf16le");
// A flag that this Node lacks must stop the run, and not pass for a refusal of each pattern.
new RegExp("", flags);

function spans(pattern) {
  let regex;
  try {
    regex = new RegExp(pattern, flags + "g");
  } catch {
    return "refused";
  }
  return Array.from(text.matchAll(regex), (m) => `${m.index} ${m.index + m[0].length}`).join(" ");
}

console.log(fs.readFileSync(patternsPath, "utf8").split("\n").map(spans).join("\n"));
