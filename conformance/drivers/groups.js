// Usage: node groups.js CASES. See src/syntaxes/scripts.rs for the protocol.
"use strict";
const lines = require("fs").readFileSync(process.argv[2], "utf8").split("\n").slice(0, -1);
// A flag that this Node lacks must stop the run, and not pass for a refusal of each pattern.
new RegExp("", "dv");

function outcome(regex, text) {
  regex.lastIndex = 0;
  const found = regex.exec(text);
  if (!found) return "none";
  const groups = Array.from(found.indices);
  if (groups.flat().some((at) => at && !text.slice(0, at).isWellFormed())) return "?";
  const bytes = (at) => Buffer.byteLength(text.slice(0, at));
  return groups.map((span) => (span ? span.map(bytes).join(",") : "-")).join(" ");
}

function answer(line) {
  const [flags, ...fields] = line.split(";");
  const [pattern, ...texts] = fields.map((hex) => Buffer.from(hex, "hex").toString());
  let regex;
  try {
    regex = new RegExp(pattern, flags.includes("d") ? flags : flags + "d");
  } catch {
    return "refused";
  }
  return texts.map((text) => outcome(regex, text)).join(";");
}

console.log(lines.map(answer).join("\n"));
