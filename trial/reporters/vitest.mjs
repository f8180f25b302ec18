// Writes Vitest's results in the shape that run.js reads. Its JSON reporter leaves out the diff.
import { writeFileSync } from "node:fs";

const described = (error) =>
  error && {
    text: [`${error.name}: ${error.message}`, error.diff].filter(Boolean).join("\n\n"),
    frames: error.stacks?.map(({ file, line, column }) => ({ file, line, column })),
    byMatcher: error.name === "AssertionError" || "expected" in error,
  };

export default class {
  onTestRunEnd(modules) {
    const files = modules.map((module) => {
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
    });
    writeFileSync(process.env.TRIAL_RESULTS, JSON.stringify(files));
  }
}
