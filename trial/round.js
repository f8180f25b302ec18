// Plants bugs one at a time, and runs the tests that reach each.
const { join } = require("node:path");
const { bugsIn, chance, shuffled, withBug } = require("./bugs");
const { differences, failures, pairOf, side } = require("./compare");
const { copyProject, copyWithWrong } = require("./forms");
const { runTests, stopRunner } = require("./run");

const FILES_PER_BUG = 2;
/** About what it takes to start a test file. No more files are added once they take longer. */
const START_MS = 300;

const msOf = (files, ms) => files.reduce((sum, file) => sum + ms[file], 0);
const timeoutFor = (files, ms) => 20_000 + 3 * msOf(files, ms);

async function runWithBug(form, bug, options) {
  const text = form.read(bug.file);
  form.write(bug.file, withBug(text, bug));
  const { tests } = await runTests(form, options);
  form.write(bug.file, text);
  return { tests, read: form.read };
}

/** A few test files that pass and reach the bug. Quick ones that reach it often are likelier. */
function filesFor(bug, seed, { reach, ms, failing }) {
  const ranked = Object.entries(reach[bug.file][bug.probe] ?? {})
    .filter(([file]) => file in ms && !failing.some((test) => test.file === file))
    .map(([file, hits]) => [file, (hits * (1 + chance(seed, bug, file))) / (ms[file] + START_MS)])
    .sort((a, b) => b[1] - a[1])
    .map(([file]) => file)
    .slice(0, FILES_PER_BUG);
  return ranked.filter((_, at) => at === 0 || msOf(ranked.slice(0, at + 1), ms) < START_MS);
}

/** Gives `{ outcome }`, and for a bug that a test catches, `failed`, `differences` and `pair`. */
async function tryBug(forms, bug, { files, timeout }, isRerun) {
  const expect = await runWithBug(forms.expect, bug, { files, timeout });
  if (!expect.tests) return { outcome: "endless" };
  const failed = failures(expect.tests).length;
  if (failed === 0) return { outcome: "missed" };
  const wrong = await runWithBug(forms.wrong, bug, { files, timeout: 3 * timeout });
  const found = wrong.tests ? differences(expect, wrong) : [{ kind: "no result with Wrong" }];
  // A test may differ once by its timing, or by what an earlier bug left in the runner.
  if (found.length > 0 && !isRerun) {
    Object.values(forms).forEach(stopRunner);
    return tryBug(forms, bug, { files, timeout }, true);
  }
  const pair = wrong.tests && pairOf(expect, wrong);
  return { outcome: pair ? "pair" : "no pair", failed, differences: found, pair };
}

/** Yields the round so far after each bug, until it has `wanted` pairs or the bugs run out. */
async function* playRound(project, prepared, seed, wanted) {
  const forms = {
    expect: copyProject(project, join(project.slot, "expect")),
    wrong: copyWithWrong(project, join(project.slot, "wrong"), prepared.migrated),
  };
  const all = Object.keys(prepared.reach).flatMap((file) => bugsIn(file, forms.expect.read(file)));
  const round = { project: project.name, commit: project.commit, seed, bugs: [], pairs: [] };
  for (const bug of shuffled(all, seed)) {
    const files = filesFor(bug, seed, prepared);
    if (files.length === 0) continue;
    const timeout = timeoutFor(files, prepared.ms);
    const { pair, ...result } = await tryBug(forms, bug, { files, timeout });
    round.bugs.push({ bug, files, ...result });
    const id = `${project.name}-${seed}-${round.pairs.length + 1}`;
    if (pair) round.pairs.push({ id, project: project.name, bug, ...pair });
    yield round;
    if (round.pairs.length >= wanted) return;
  }
}

/** The failure of a pair's test, run alone. If it needs the tests before it, its file is run. */
async function failAgain(form, { bug, test }, options, statement) {
  let again;
  for (const name of [test.name, undefined]) {
    const { tests, read } = await runWithBug(form, bug, { ...options, files: [test.file], name });
    const failure = failures(tests || []).find(({ id }) => id === test.id);
    again = failure && side(failure, read);
    if (again?.statement === statement) break;
  }
  return again ?? { statement, message: "(The test no longer fails.)", lost: true };
}

/** The round, with Wrong's messages from this build. `explain` adds those of `explain_expect`. */
async function replay(project, prepared, round, explain) {
  const wrong = copyWithWrong(project, join(project.slot, "wrong"), prepared.migrated);
  const explained = explain && copyWithWrong(project, join(project.slot, "explained"));
  const pairs = [];
  for (const { ...pair } of round.pairs) {
    const timeout = 3 * timeoutFor([pair.test.file], prepared.ms);
    pair.wrong = await failAgain(wrong, pair, { timeout }, pair.wrong.statement);
    const options = { timeout, env: { WRONG_EXPLAIN_EXPECT: "1" } };
    pair.explained = explain
      ? await failAgain(explained, pair, options, pair.expect.statement)
      : undefined;
    pairs.push(pair);
  }
  return { ...round, pairs };
}

module.exports = { filesFor, playRound, replay };
