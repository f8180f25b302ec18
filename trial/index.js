// Plants bugs in someone else's project, and compares its tests with their migrated form.
const { mkdirSync } = require("node:fs");
const { dirname, join, resolve } = require("node:path");
const { parseArgs } = require("node:util");
const { readJson } = require("./forms");
const { check, prepare, writeJson } = require("./prepare");
const { openProject } = require("./project");
const { playRound, replay } = require("./round");
const { counts, sheet } = require("./sheet");

const USAGE = `Usage: npm run trial -- DIR [--seed 1] [--pairs 10] [--out FILE]
       npm run trial -- DIR --replay FILE [--explain] [--out FILE]
       npm run trial -- DIR --check
       npm run trial -- DIR --remigrate
       npm run -s trial -- --sheet FILE... [--explain]
With DIR: --work FOLDER keeps the preparation there between runs. See docs/trials.md.`;

const OPTIONS = Object.fromEntries([
  ...["seed", "pairs", "out", "replay", "work"].map((name) => [name, { type: "string" }]),
  ...["check", "explain", "remigrate", "sheet"].map((name) => [name, { type: "boolean" }]),
]);

async function runCheck(project, prepared) {
  const broken = await check(project, prepared);
  for (const { id, name, message = "It did not run." } of broken) {
    console.log(`${id} ${name ?? ""}\n${message}\n`);
  }
  const { passing, failing } = prepared;
  console.log(
    `${project.name}: of ${passing.length} tests that pass with expect, ${broken.length} do not with Wrong` +
      ` (${failing.length} others fail with expect)`,
  );
  return broken.length === 0;
}

/** Resolves to false if the two forms disagree. */
async function main() {
  const { values: options, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  // npm runs a script in the package's folder, wherever the user stands.
  const typed = (path) => path && resolve(process.env.INIT_CWD ?? ".", path);
  if (options.sheet && positionals.length > 0) {
    const text = sheet(positionals.map(typed).map(readJson), options.explain);
    await new Promise((written) => process.stdout.write(text, written));
    return true;
  }
  const { seed = "1", pairs = "10" } = options;
  if (positionals.length !== 1 || !/^[1-9]\d*$/.test(pairs)) throw new Error(USAGE);
  const project = openProject(typed(positionals[0]), typed(options.work));
  let round = options.replay && readJson(typed(options.replay));
  const prepared = await prepare(project, options);
  if (options.check) return runCheck(project, prepared);
  if (options.remigrate && !options.seed && !round) return true;

  const name = round ? `replay-${round.seed}.json` : `round-${seed}.json`;
  const out = typed(options.out) ?? join(project.work, name);
  mkdirSync(dirname(out), { recursive: true });
  if (round) writeJson(out, (round = await replay(project, prepared, round, options.explain)));
  else for await (round of playRound(project, prepared, seed, Number(pairs))) writeJson(out, round);
  if (!round) throw new Error(`No passing test file reaches a function in ${project.dir}.`);
  console.log(`${counts(round)}\n${out}`);
  return options.replay
    ? !round.pairs.some((pair) => pair.wrong.lost)
    : !round.bugs.some((bug) => bug.differences?.length);
}

// An orderly exit stops the runners, and frees the slot.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));

main().then(
  (agree) => process.exit(agree ? 0 : 1),
  (error) => {
    console.error(error.message);
    process.exit(2);
  },
);
