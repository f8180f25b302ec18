const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { spawn } = require("node:child_process");
const { rescuing } = require("wrong-jest");
const { warmUp } = require("../dist/transform/swc/warm-up");

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "wrong-warm-up-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

test("only the first caller compiles, even if that fails", () => {
  const marker = path.join(folder, "new/marker");
  const compile = jest.fn(() => JSON.parse("{"));
  assert(() => rescuing(() => warmUp(marker, compile)).name === "SyntaxError");
  warmUp(marker, compile);
  assert(() => compile.mock.calls.length === 1);
});

test("another waits until it is done", () => {
  const marker = path.join(folder, "busy");
  fs.writeFileSync(marker, "");
  spawn(process.execPath, ["-e", 'fs.writeFileSync(process.argv[1], "done")', marker]);
  warmUp(marker, () => {});
  assert(() => fs.readFileSync(marker, "utf8") === "done");
});

test("a marker that a killed worker left stops nobody", () => {
  const marker = path.join(folder, "stale");
  fs.writeFileSync(marker, "");
  fs.utimesSync(marker, 1, 1);
  const wait = jest.spyOn(Atomics, "wait");
  warmUp(marker, () => {});
  assert(() => wait.mock.calls.length === 0);
});
