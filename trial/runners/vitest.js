// Keeps the project's Vitest loaded, and answers each request from run.js with the results.
const { createRequire } = require("node:module");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");

const folder = process.cwd();
process.env.TEST = process.env.VITEST = "true";

async function start() {
  const api = createRequire(`${folder}/`).resolve("vitest/node");
  const { createVitest } = await import(pathToFileURL(api));
  const options = { watch: false, maxWorkers: 1, reporters: [{}], coverage: { enabled: false } };
  const vitest = await createVitest("test", options);
  await vitest.init();
  return vitest;
}

const described = (error) =>
  error && {
    text: [`${error.name}: ${error.message}`, error.diff].filter(Boolean).join("\n\n"),
    // Vitest 4 maps the frames to the source here. Vitest 3 has mapped the stack itself.
    frames: error.stacks,
    stack: error.stack,
    byMatcher: error.name === "AssertionError" || "expected" in error,
  };

function resultOf(module) {
  const { collectDuration, duration, environmentSetupDuration } = module.diagnostic();
  const suites = [module, ...module.children.allSuites()];
  return {
    path: module.moduleId,
    project: module.project.name,
    ms: collectDuration + duration + environmentSetupDuration,
    error: described(suites.flatMap((suite) => suite.errors())[0]),
    tests: [...module.children.allTests()].map((test) => ({
      name: test.fullName,
      status: test.result().state,
      error: described(test.result().errors?.[0]),
    })),
  };
}

const started = start();

process.on("message", async ({ files, pattern, changed }) => {
  const vitest = await started;
  for (const file of changed) vitest.invalidateFile(join(folder, file));
  if (pattern) vitest.setGlobalTestNamePattern(pattern);
  else vitest.resetGlobalTestNamePattern();
  const specifications = (await vitest.globTestSpecifications()).filter(
    ({ moduleId }) => files.length === 0 || files.some((file) => join(folder, file) === moduleId),
  );
  await vitest.runTestSpecifications(specifications);
  process.send(specifications.flatMap(({ testModule }) => testModule ?? []).map(resultOf));
});
