// Usage: node first.js JOBS. See src/engines/translations/runner.rs for the protocol.
const lines = require("fs").readFileSync(process.argv[2], "utf8").split("\n").slice(0, -1);
const isInsidePair = (text, at) => at > 0 && text.codePointAt(at - 1) > 0xffff;

// The loop that docs/translation.md asks of a caller of js-es5.
function skippingHalves(regex, text) {
  var match;
  while ((match = regex.exec(text)) && isInsidePair(text, match.index)) {
    regex.lastIndex = match.index + 1;
  }
  return match;
}

// Only code that runs through `vm` can be stopped in the middle of a search.
const callSearch = new (require("vm").Script)("search()");
const TIMEOUT_MS = 500;

// What `search` gives, or undefined if it takes too long.
function inTime(search) {
  globalThis.search = search;
  try {
    return callSearch.runInThisContext({ timeout: TIMEOUT_MS });
  } catch (error) {
    if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
  }
}

let regex, skipsHalves;
const answers = lines.map((line) => {
  const [kind, flags, ...codePoints] = line.split(" ");
  const text = codePoints.map((codePoint) => String.fromCodePoint(codePoint)).join("");
  if (kind === "P") {
    skipsHalves = flags.includes("5");
    try {
      regex = new RegExp(text, flags.replace(/[-5]/g, "") + "dg");
      return "ok";
    } catch (error) {
      regex = null;
      return "error: " + error.message.slice(-60).replace(/\s/g, " ");
    }
  }
  if (!regex) return "!";
  regex.lastIndex = 0;
  const match = inTime(() => (skipsHalves ? skippingHalves(regex, text) : regex.exec(text)));
  if (match === undefined) return "!";
  const offset = (at) => (isInsidePair(text, at) ? "half" : [...text.slice(0, at)].length);
  return match ? match.indices.map((span) => (span ? span.map(offset) : "-")).join(" ") : "none";
});
console.log(answers.join("\n"));
