// `wrong-jest migrate --no-verify` on 1,000 files of 40 `expect` statements, against a script that
// parses each with the same parser and writes its text back. Both are whole processes.
const fs = require("node:fs");
const path = require("node:path");
const { Project } = require("../../test/support/project");
const { Rounds, race, ratio, time } = require("../measure");
const { testFile } = require("../samples");

const FILES = 1000;
const STATEMENTS = [
  "expect(cart.total).toBe(due);",
  "expect(cart.describe(due)).toBe('3 items');",
  "expect(cart).toEqual({ total: 12, count: 3, lines: [{ id: 1 }, { id: 2 }] });",
  "expect(cart.lines).toHaveLength(2);",
  "expect(cart.coupon).not.toBeNull();",
  "expect(cart.isEmpty()).toBe(false);",
  "expect(() => cart.add(null)).toThrow('no item');",
  "expect(cart.onChange).toHaveBeenCalledWith(due, { least });",
  "expect(cart.count).toBeGreaterThan(least);",
  "expect(cart.label).toMatch(/items/);",
];

/** With `safely`, it replaces each file in one step, as the command must. */
const FLOOR = `const fs = require("node:fs");
const { parse } = require("babel-plugin-wrong/internal/syntax");
const isSafe = process.argv[2] === "safely";
for (const name of fs.readdirSync("test")) {
  const text = fs.readFileSync("test/" + name, "utf8");
  parse(text, name);
  fs.writeFileSync(isSafe ? "draft" : "test/" + name, text);
  if (isSafe) fs.renameSync("draft", "test/" + name);
}`;

const text = testFile(40, (n) => STATEMENTS[n]);
const tests = Object.fromEntries(
  Array.from({ length: FILES }, (_, n) => [`test/${n}.test.js`, text]),
);

// The project is moved out of the install, where Prettier is. Formatting takes Prettier's own time.
const project = new Project({ ...tests, "floor.js": FLOOR }, { preset: "wrong-jest" });
const apart = `${process.env.TEST_INSTALL}-migrating`;
fs.renameSync(project.root, apart);
project.root = apart;
process.on("exit", () => fs.rmSync(apart, { recursive: true }));
fs.mkdirSync(project.path("node_modules"));
for (const name of ["jest", "wrong-jest", "babel-plugin-wrong"]) {
  const installed = path.join(process.env.TEST_INSTALL, "node_modules", name);
  fs.symlinkSync(installed, project.path(`node_modules/${name}`), "junction");
}
const git = (...args) => project.run("git", ["-c", "user.name=a", "-c", "user.email=a@b", ...args]);
git("init");
git("add", ".");
git("commit", "-m", "Tests");

const bin = path.join(process.env.TEST_INSTALL, "node_modules/wrong-jest/dist/migrate/bin.js");

const timed = (args, isConverted) => () => {
  git("checkout", ".");
  let run;
  const ms = time(() => (run = project.node(args)));
  const last = fs.readFileSync(project.path(`test/${FILES - 1}.test.js`), "utf8");
  if (run.status !== 0 || last.includes("expect(") === isConverted) throw new Error(run.output);
  return ms;
};

const { ours, floor, safely, listing } = race(
  {
    ours: timed([bin, "migrate", "--no-verify"], true),
    floor: timed(["floor.js"], false),
    safely: timed(["floor.js", "safely"], false),
    listing: timed(project.jestArgs(["--listTests"]), false),
  },
  { rounds: 7, warmUps: 1 },
);
ratio("1,000 files, migrate --no-verify / parse and write back", ours, floor, 2);
const least = new Rounds(safely.values.map((ms, round) => ms + listing.values[round]));
ratio("jest --listTests, parse and replace / parse and write back", least, floor);
ratio("migrate --no-verify / jest --listTests, parse and replace", ours, least);
