// What a round needs of a project, made once and kept in the work folder.
const fs = require("node:fs");
const { join, relative } = require("node:path");
const { text } = require("node:stream/consumers");
const { copyProject, copyWithWrong, readJson, scriptsIn } = require("./forms");
const { readReach, withProbes } = require("./reach");
const { runTests, start, stopRunner } = require("./run");

const NOT_SOURCE =
  /(?:^|[/._-])(?:tests?|specs?|mocks?|fixtures?|examples?|config|setup)(?:[/._-]|$)/i;

/** Another trial may be reading the file, so it is replaced whole. */
function writeJson(file, value) {
  fs.writeFileSync(`${file}.${process.pid}`, JSON.stringify(value, null, 1));
  fs.renameSync(`${file}.${process.pid}`, file);
}

async function cached(project, name, make, renew) {
  const file = join(project.work, `${name}.json`);
  const kept = !renew && fs.existsSync(file) && readJson(file);
  if (kept && kept.state === project.state) return kept;
  const made = { state: project.state, ...(await make(project)) };
  writeJson(file, made);
  return made;
}

async function runSuite(form) {
  const { tests, stderr } = await runTests(form);
  stopRunner(form);
  if (!tests?.length) throw new Error(`No test ran in ${form.folder}:\n${stderr.slice(-3000)}`);
  return tests;
}

/** Runs the `expect` form once, with probes in its source. */
async function survey(project) {
  console.error(`${project.name}: finding what each test file reaches`);
  const form = copyProject(project, join(project.slot, "expect"));
  const log = join(project.slot, "reach.log");
  fs.writeFileSync(log, "");
  for (const file of scriptsIn(form.folder).filter((file) => !NOT_SOURCE.test(file))) {
    form.write(file, withProbes(file, form.read(file), log));
  }
  const tests = await runSuite(form);
  const reach = readReach(fs.readFileSync(log, "utf8"), (path) => relative(form.folder, path));
  for (const { file } of tests) delete reach[file];
  return {
    reach,
    ms: Object.fromEntries(tests.map(({ file, fileMs }) => [file, fileMs])),
    passing: tests.filter(({ status }) => status === "passed").map(({ id }) => id),
    failing: tests.filter(({ status }) => status === "failed"),
  };
}

async function migrate(project) {
  console.error(`${project.name}: migrating`);
  const form = copyWithWrong(project, join(project.slot, "wrong"));
  const oneCore =
    form.runner === "jest" ? ["-i", `--cacheDirectory=${form.folder}.cache`] : ["--maxWorkers=1"];
  const command = start(form.folder, "node_modules/wrong-jest/dist/migrate/bin.js", {
    args: ["migrate", "--force", "--json", "--runner", form.runner, "--", ...oneCore],
    stdout: "pipe",
  });
  command.child.stderr.pipe(process.stderr, { end: false });
  const [stdout, [status]] = await Promise.all([text(command.child.stdout), command.closed]);
  if (status !== 0) throw new Error(`The migration failed in ${form.folder}.`);
  fs.writeFileSync(join(project.work, "summary.txt"), command.stderr);
  fs.writeFileSync(join(project.work, "summary.json"), stdout);
  const { changed } = JSON.parse(stdout);
  return { files: Object.fromEntries(changed.map((file) => [file, form.read(file)])) };
}

/** Gives the survey, and the migrated texts as `migrated`. */
async function prepare(project, { remigrate } = {}) {
  const surveyed = await cached(project, "survey", survey);
  const { files } = await cached(project, "migration", migrate, remigrate);
  return { ...surveyed, migrated: files };
}

/** Runs the whole migrated suite. Gives the tests that pass with `expect` and no longer do. */
async function check(project, { migrated, passing }) {
  const tests = await runSuite(copyWithWrong(project, join(project.slot, "wrong"), migrated));
  const byId = new Map(tests.map((test) => [test.id, test]));
  return passing.map((id) => byId.get(id) ?? { id }).filter(({ status }) => status !== "passed");
}

module.exports = { check, prepare, writeJson };
