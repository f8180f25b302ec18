// dot and progress, on a fake terminal.
const { dot } = require("../dist/reporter/formats/dot");
const { progress } = require("../dist/reporter/formats/progress");
const { addFile, newTestRun } = require("../dist/reporter/model");
const { Terminal } = require("../dist/reporter/terminal");

/** It knows line breaks, colours and the wiping of a line, and wraps as a real one does. */
class FakeStream {
  isTTY = true;
  rows = [""];

  constructor(columns) {
    this.columns = columns;
  }

  write(text) {
    for (const [piece] of String(text).matchAll(/\r\p{Cc}\[K|\p{Cc}\[[\d;]*m|[^]/gu)) {
      if (piece === "\n") this.rows.push("");
      else if (piece.endsWith("[K")) this.rows[this.rows.length - 1] = "";
      else if (piece.length > 1) continue;
      else if (this.rows.at(-1).length === this.columns) this.rows.push(piece);
      else this.rows[this.rows.length - 1] += piece;
    }
    return true;
  }
}

function start(format, columns, estimatedSeconds = 0) {
  const stream = new FakeStream(columns);
  const terminal = new Terminal(stream, false);
  terminal.guard(stream, new FakeStream(columns));
  const run = newTestRun(4, estimatedSeconds, false);
  const writer = format.start(terminal, run);
  const finish = (...outcomes) => {
    const test = { file: "a.js", titles: ["t"], requirements: 1, details: ["why"], rerun: "again" };
    const file = {
      name: "a.js",
      logs: [],
      cases: outcomes.map((outcome) => ({ ...test, outcome })),
    };
    addFile(run, file);
    writer.file(file);
  };
  return { stream, terminal, writer, finish };
}

beforeEach(() => {
  jest.useFakeTimers();
  jest.replaceProperty(process, "env", { TERM: "xterm" });
});
afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

test("progress redraws one line, and counts the time down", () => {
  const { stream, writer, finish } = start(progress, 60);
  jest.advanceTimersByTime(2000);
  finish("passed", "passed");
  expect(stream.rows).toEqual(["[=====               ] 1/4 files, 2 tests, 6 s left"]);
  jest.advanceTimersByTime(1000);
  writer.tick();
  assert(() => stream.rows.length === 1 && stream.rows[0].endsWith(" 5 s left"));
});

test("progress keeps its bar below failures and other output", () => {
  const { stream, finish, writer } = start(progress, 60);
  finish("failure");
  stream.write("half a ");
  writer.tick();
  stream.write("line\n");
  expect(stream.rows).toEqual([
    ...["", "1) Failure: a.js › t", "", "    why", "", "again", "", "half a line"],
    expect.stringMatching(/^\[=+ +\] 1\/4 files, 1 test, 1 failed$/),
  ]);
});

test.each([40, 24, 10])("the bar does not wrap at %d columns", (columns) => {
  const { stream, terminal, finish } = start(progress, columns, 900);
  finish("passed");
  finish("passed");
  assert(() => stream.rows.length === 1 && stream.rows[0].length < columns);
  terminal.status("");
  expect(stream.rows).toEqual([""]);
});

test("dot fills rows, and gives other output lines of its own", () => {
  const { stream, terminal, finish } = start(dot, 5);
  finish("passed", "passed", "skipped");
  finish("todo", "error", "failure");
  stream.write("hi");
  finish("passed");
  expect(stream.rows).toEqual(["..STE", "F", "hi", "."]);
  terminal.release();
  assert(() => stream.write === FakeStream.prototype.write);
});
