// Reads ./cases/*.txt. A case is the body of an async test in a .tsx file, after a line
// `=== name`. The helpers are imported for it. These sections may follow:
//
//   --- above     code for the top of the file
//   --- passes    the test passes (it uses Jest's `expect` to check that the code kept its meaning)
//   --- message   the test fails with exactly this message
//   --- has       the test fails, and each line is in the message, in this order
//   --- lacks     no line is in the message
//   --- lines     the message has at most this many lines
//   --- twin      the case's last line, written with `expect`, to compare the two messages
//
// `has` and `lacks` ignore white space and quote marks. A name that ends in (jsdom) runs there.
// TOPICS=printing,secrets runs only those files.
const fs = require("node:fs");
const path = require("node:path");

const FOLDER = path.join(__dirname, "cases");
const SECTIONS = ["above", "passes", "message", "has", "lacks", "lines", "twin"];
const EXPORTS = `AssertionFailedError, capturing, closeTo, config, contains, d, equal, eventually,
  matches, registerFormatter, rescuing, softly`;

const squeeze = (text) => text.replace(/[\s"']/g, "");

/** Says why a case's sections would pass whatever the message, if they would. */
function flawIn(wants) {
  const { length } = Object.keys(wants);
  if (length === 0) return "no section that checks it";
  if (length > 1 && "passes" in wants) return '"passes" beside a check of the message';
  if (wants.has?.split("\n").map(squeeze).includes("")) {
    return 'a line of "has" that every message holds';
  }
  if ("lines" in wants && !/^\d+$/.test(wants.lines)) return 'no number in "lines"';
}

function parseCases(topic, source) {
  const [, ...texts] = source.split(/^=== /m);
  return texts.map((text) => {
    const [head, ...sections] = text.split(/^--- /m);
    const [name, ...code] = head.split("\n");
    const title = `${topic}: ${name}`;
    const found = {};
    for (const [kind, body = ""] of sections.map((each) => each.trimEnd().split(/\n([^]*)/))) {
      if (!SECTIONS.includes(kind) || kind in found) {
        const problem = kind in found ? "a second" : "an unknown";
        throw new Error(`"${title}" has ${problem} section "${kind}". Use ${SECTIONS.join(", ")}.`);
      }
      found[kind] = body;
    }
    const { above = "", twin, ...wants } = found;
    const flaw = flawIn(wants);
    if (flaw) throw new Error(`"${title}" has ${flaw}.`);
    return { title, topic, code: code.join("\n"), above, twin, wants };
  });
}

const chosenTopics = () =>
  process.env.TOPICS?.split(",") ??
  fs.readdirSync(FOLDER).map((file) => path.basename(file, ".txt"));

function readCases(topics = chosenTopics()) {
  return topics.flatMap((topic) =>
    parseCases(topic, fs.readFileSync(path.join(FOLDER, `${topic}.txt`), "utf8")),
  );
}

/** The same case with `expect`, or nothing if it has no twin. */
function twinOf({ title, topic, code, above, twin }) {
  if (!twin) return undefined;
  const setUp = code.trimEnd().replace(/.*$/, "");
  return { title: `expect, ${title}`, topic: `${topic}-twins`, code: `${setUp}${twin}\n`, above };
}

const CHANGES_SURROUNDINGS = /jest\.(?!fn\b)|config\.|registerFormatter|softly|EqualityTesters/;

/** Test files for the cases. Those of a topic share one, unless a case changes its surroundings. */
function filesOf(cases) {
  const files = {};
  cases.forEach(({ title, topic, code, above }, index) => {
    const isJsdom = title.endsWith("(jsdom)");
    const isAlone = above !== "" || CHANGES_SURROUNDINGS.test(code);
    const name = isAlone ? `${index}/case.test.tsx` : `${topic}${isJsdom ? "-dom" : ""}.test.tsx`;
    const docblock = isJsdom ? "/** @jest-environment jsdom */ " : "";
    files[name] ??=
      `${docblock}${above}\nimport { ${EXPORTS.replace("\n", "")} } from "wrong-jest";\n`;
    files[name] += `test(${JSON.stringify(title)}, async () => {\n${code}});\n`;
  });
  return files;
}

module.exports = { filesOf, parseCases, readCases, squeeze, twinOf };
