// Reads ./cases/*.txt. A case is the body of an async test in a .tsx file, after a line
// `=== name`. The helpers are imported for it. These sections may follow:
//
//   --- above     code for the top of the file
//   --- passes    the test passes (it uses Jest's `expect` to check that the code kept its meaning)
//   --- message   the test fails with exactly this message
//   --- has       the test fails, and each line is in the message, in this order
//   --- lacks     no line is in the message
//
// `has` and `lacks` ignore white space and quote marks.
const fs = require("node:fs");
const path = require("node:path");

const FOLDER = path.join(__dirname, "cases");
const EXPORTS =
  "AssertionFailedError capturing closeTo config d equal eventually registerFormatter rescuing softly";

function readCases() {
  return fs.readdirSync(FOLDER).flatMap((file) => {
    const topic = path.basename(file, ".txt");
    const [, ...texts] = fs.readFileSync(path.join(FOLDER, file), "utf8").split(/^=== /m);
    return texts.map((text) => {
      const [head, ...sections] = text.split(/^--- /m);
      const [name, ...code] = head.split("\n");
      const wants = sections.map((section) => section.trimEnd().split(/\n([^]*)/));
      const { above = "", ...rest } = Object.fromEntries(
        wants.map(([kind, body = ""]) => [kind, body]),
      );
      return { title: `${topic}: ${name}`, topic, code: code.join("\n"), above, wants: rest };
    });
  });
}

/** Test files for the cases. Those of a topic share one, unless a case changes its surroundings. */
function filesOf(cases) {
  const files = {};
  cases.forEach(({ title, topic, code, above }, index) => {
    const isAlone = above !== "" || /jest\.|config\.|registerFormatter|softly/.test(code);
    const name = isAlone ? `${index}/case.test.tsx` : `${topic}.test.tsx`;
    files[name] ??= `${above}\nimport { ${EXPORTS.replaceAll(" ", ", ")} } from "wrong-jest";\n`;
    files[name] += `test(${JSON.stringify(title)}, async () => {\n${code}});\n`;
  });
  return files;
}

module.exports = { filesOf, readCases };
