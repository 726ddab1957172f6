// Usage: node first.js JOBS. See src/runner.rs for the protocol.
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

let regex, skipsHalves;
function answer(line) {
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
  const match = skipsHalves ? skippingHalves(regex, text) : regex.exec(text);
  const offset = (at) => (isInsidePair(text, at) ? "half" : [...text.slice(0, at)].length);
  return match ? match.indices.map((span) => (span ? span.map(offset) : "-")).join(" ") : "none";
}

// Only code that runs through `vm` can be stopped in the middle of a search, and each such run starts a
// thread. So the lines are answered in slices of time, and one that fills a slice by itself is given up.
const SLICE_MS = 300;
const answers = [];
globalThis.answerRest = () => {
  while (answers.length < lines.length) answers.push(answer(lines[answers.length]));
};
const script = new (require("vm").Script)("answerRest()");
while (answers.length < lines.length) {
  const [first, started] = [answers.length, process.cpuUsage()];
  try {
    script.runInThisContext({ timeout: SLICE_MS });
  } catch (error) {
    if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    // On a busy machine, a slice can pass with little work done.
    const hasWorked = process.cpuUsage(started).user / 1000 > SLICE_MS / 10;
    if (answers.length === first && hasWorked && lines[first][0] === "T") answers.push("!");
  }
}
console.log(answers.join("\n"));
