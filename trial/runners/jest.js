// Keeps the project's Jest loaded, and answers each request from run.js with the results.
const { createRequire } = require("node:module");

const folder = process.cwd();
const { runCLI } = createRequire(`${folder}/`)("jest");

const described = ({ failureMessages: [text], failureDetails: [details] }) =>
  text && {
    // Jest prints an error without this prefix.
    text: text.replace(/^Error: /, ""),
    // The errors of `.resolves` and `.rejects` may have no `matcherResult`.
    byMatcher: Boolean(details?.matcherResult) || text.startsWith("Error: expect("),
  };

process.on("message", async ({ files, pattern }) => {
  const options = {
    _: files,
    runTestsByPath: files.length > 0,
    testNamePattern: pattern,
    runInBand: true,
    ci: true,
    coverage: false,
    watchman: false,
    reporters: ["summary"],
    cacheDirectory: `${folder}.cache`,
  };
  const { results } = await runCLI(options, [folder]);
  process.send(
    results.testResults.map((file) => ({
      path: file.testFilePath,
      project: file.displayName?.name,
      ms: file.perfStats.runtime,
      error: file.testExecError && { text: file.failureMessage ?? file.testExecError.message },
      tests: file.testResults.map((test) => ({
        name: test.fullName,
        status: test.status,
        error: described(test),
      })),
    })),
  );
});
