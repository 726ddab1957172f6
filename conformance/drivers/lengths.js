// Usage: node lengths.js FLAGS JOBS. See src/engines/scripts.rs for the protocol.
"use strict";
const fs = require("fs");
const [flags, jobs] = process.argv.slice(2);

const texts = new Map();
function load(path) {
  if (!texts.has(path)) texts.set(path, fs.readFileSync(path).toString("utf16le"));
  return texts.get(path);
}

for (const job of fs.readFileSync(jobs, "utf8").trimEnd().split("\n")) {
  const [patternPath, textPath] = job.split("\t");
  const text = load(textPath);
  try {
    // Sticky, so that no match starts inside a pair even without the `u` flag.
    const regex = new RegExp(fs.readFileSync(patternPath, "utf8"), flags.replace("-", "") + "y");
    const lengths = [];
    for (let at = 0; at < text.length; at += text.codePointAt(at) > 0xffff ? 2 : 1) {
      regex.lastIndex = at;
      if (!regex.test(text)) lengths.push("-");
      else if (text.codePointAt(regex.lastIndex - 1) > 0xffff) lengths.push("!");
      else lengths.push(String.fromCharCode(48 + [...text.slice(at, regex.lastIndex)].length));
    }
    console.log(lengths.join(""));
  } catch (error) {
    console.log("error: " + JSON.stringify(error.message.slice(-200)));
  }
}
