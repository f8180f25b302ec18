// Generated classes do under either preset what they do when tsc compiles them as one whole program.
require("reflect-metadata");
const fc = require("fast-check");
const { CompiledProject, TRANSFORMERS } = require("./compiled-project");
const { SUPPORT, files } = require("./generated-classes");

const RUNS = { seed: Number(process.env.SEED ?? 20), numRuns: Number(process.env.RUNS ?? 10) };
const LEGACY = { experimentalDecorators: true, emitDecoratorMetadata: true };

describe.each([
  ["legacy", { ...LEGACY, target: "es2021", strict: false }],
  ["legacy", { ...LEGACY, target: "es2023" }],
  ["standard", { target: "es2021" }],
  ["standard", { target: "es2022" }],
  [undefined, { target: "es2021" }],
  [undefined, { target: "es2022" }],
])("decorators: %s, with %j", (decorators, compilerOptions) => {
  const sources = fc.sample(files(decorators), RUNS);
  // Each file logs its own text first, so that a difference shows the class that made it.
  const project = new CompiledProject({
    "tsconfig.json": { compilerOptions },
    "support.ts": SUPPORT,
    "all.ts": sources
      .map((source, n) => `log(${JSON.stringify([source])}); require("./file${n}");`)
      .join("\n"),
    ...Object.fromEntries(sources.map((source, n) => [`file${n}.ts`, source])),
  });
  function logsByFile(compiler) {
    const logs = [];
    for (const entry of project.run(compiler, "all.ts")) {
      if (Array.isArray(entry)) logs.push([...entry]);
      else logs.at(-1).push(entry);
    }
    return logs;
  }

  let wanted;
  beforeAll(() => void (wanted = logsByFile("tsc")));

  test.each(TRANSFORMERS)("%s", (compiler) => {
    const found = logsByFile(compiler);
    expect(found).toHaveLength(RUNS.numRuns);
    found.forEach((log, n) => expect(log).toEqual(wanted[n]));
  });
});
