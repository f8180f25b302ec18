const { execFileSync } = require("node:child_process");
const path = require("node:path");
const fc = require("fast-check");
const { rerunCommand } = require("../dist/reporter/rerun");

function commandFor(file, titles) {
  const testResults = titles.map((title) => ({ ancestorTitles: [], title }));
  const result = { testFilePath: path.resolve(file), testResults };
  return rerunCommand({ result, test: testResults[0] }, { projects: [] });
}

/** The file and the pattern that a real shell hands to `npx jest`, for each command. */
function throughShell(commands) {
  const input = `npx() { printf '%s\\0' "$2" "$4"; }\n${commands.join("\n")}\n`;
  const words = execFileSync("sh", { input, encoding: "utf8" }).split("\0");
  return commands.map((_, at) => [words[2 * at], new RegExp(words[2 * at + 1], "i")]);
}

const unit = fc.constantFrom(..."ab '\"`$\\(){}[]^|.*+?!#%;&<>~-\n\r\t\b\x1b\u2028\u202eé😀");

test("any name and file come through a shell as they are, on one line", () => {
  const title = fc.string({ unit: fc.oneof(unit, fc.constantFrom("\0", "\ud800")) });
  const file = fc.string({ unit }).map((text) => `f${text}.js`);
  const samples = fc.sample(fc.tuple(file, title), { numRuns: 300, seed: 1 });
  const commands = samples.map(([name, text]) => commandFor(name, [text]));
  expect(commands.join("")).not.toMatch(/[\p{Cc}\p{Cs}\u2028\u202e]/u);

  throughShell(commands).forEach(([given, pattern], at) => {
    const [name, text] = samples[at];
    assert(() => given === name && pattern.test(text));
    deny(() => pattern.test(`${text}\n`) || pattern.test(`a ${text}`) || pattern.test(`${text}b`));
  });
});

test("names that differ in case are told apart wherever the engine can", () => {
  const canMindCase = !require("wrong-jest").rescuing(() => new RegExp("(?-i:a)"));
  const [[, pattern]] = throughShell([commandFor("a.js", ["adds", "Adds"])]);
  assert(() => pattern.test("adds") && pattern.test("Adds") !== canMindCase);
});
