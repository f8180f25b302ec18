// Writes Jest's results in the shape that run.js reads.
const { writeFileSync } = require("node:fs");

module.exports = class {
  onRunComplete(contexts, { testResults }) {
    const files = testResults.map((file) => ({
      path: file.testFilePath,
      project: file.displayName?.name,
      ms: file.perfStats.runtime,
      error: file.testExecError && { text: file.failureMessage ?? file.testExecError.message },
      tests: file.testResults.map(({ fullName, status, failureMessages, failureDetails }) => ({
        name: fullName,
        status,
        error: failureMessages[0] && {
          // Jest prints an error without this prefix.
          text: failureMessages[0].replace(/^Error: /, ""),
          // The errors of `.resolves` and `.rejects` may have no `matcherResult`.
          byMatcher: Boolean(failureDetails[0]?.matcherResult) || isMatcherText(failureMessages[0]),
        },
      })),
    }));
    writeFileSync(process.env.TRIAL_RESULTS, JSON.stringify(files));
  }
};

const isMatcherText = (text) => text.startsWith("Error: expect(");
