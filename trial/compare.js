// What one planted bug shows: whether the two forms agree, and the pair of messages.
const { statementAt } = require("./syntax");

const failures = (tests) => tests.filter(({ status }) => status === "failed");

/** The statement of a test file at which a test failed. `read` gives a file's text in its form. */
function failedStatement(test, read) {
  const frame = test.frames.find(({ file }) => file === test.file) ?? test.frames[0];
  const found = frame && statementAt(frame.file, read(frame.file), frame.line, frame.column);
  return found && { ...found, file: frame.file };
}

const side = (test, read) => ({
  statement: failedStatement(test, read)?.text,
  message: test.message,
});

/** A file is parsed for each statement that is looked up, and a bug may fail thousands of tests. */
const MOST_LOCATED = 20;

/** Each form is `{ tests, read }`. A test may fail in only one, or at another statement. */
function differences(expect, wrong) {
  const [ours, theirs] = [wrong, expect].map(
    ({ tests }) => new Map(failures(tests).map((test) => [test.id, test])),
  );
  const found = [];
  let located = 0;
  for (const id of new Set([...theirs.keys(), ...ours.keys()])) {
    const [before, after] = [theirs.get(id), ours.get(id)];
    let kind = !after ? "only with expect" : !before ? "only with Wrong" : undefined;
    if (!kind && before.byMatcher && located++ < MOST_LOCATED) {
      const [a, b] = [failedStatement(before, expect.read), failedStatement(after, wrong.read)];
      if (a && b && a.file === b.file && a.index !== b.index) kind = "at another statement";
    }
    if (!kind) continue;
    found.push({
      kind,
      test: { id, name: (before ?? after).name },
      expect: before && side(before, expect.read),
      wrong: after && side(after, wrong.read),
    });
  }
  return found;
}

/** The two messages of the first failing test, if it failed at a matcher that became a claim. */
function pairOf(expect, wrong) {
  const [before] = failures(expect.tests);
  const after = failures(wrong.tests).find(({ id }) => id === before.id);
  if (!after || !before.byMatcher) return undefined;
  const [a, b] = [side(before, expect.read), side(after, wrong.read)];
  const wasMigrated = a.statement && b.statement && a.statement !== b.statement;
  if (!wasMigrated || a.message === b.message) return undefined;
  return { test: { id: before.id, file: before.file, name: before.name }, expect: a, wrong: b };
}

module.exports = { differences, failures, pairOf, side };
