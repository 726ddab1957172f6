// Usage: node replace.js CASES. See src/replacing.rs for the protocol.
const lines = require("fs").readFileSync(process.argv[2], "utf8").split("\n").slice(0, -1);
const results = lines.map((line) => {
  const [pattern, replacement, text] = line.split(",").map((field) => Buffer.from(field, "hex").toString());
  return Buffer.from(text.replaceAll(new RegExp(pattern, "gu"), replacement)).toString("hex");
});
console.log(results.join("\n"));
