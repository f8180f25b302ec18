// The default reporter: Jest's own output, with our failures in colour.
const { stripVTControlCharacters } = require("node:util");
const { Project } = require("../support/project");

const FILES = {
  "sum.js": "exports.sum = (a, b) => a + b;",
  "a.test.js": `const { sum } = require("./sum");
    describe("words", () => {
      test("differ", () => { const word = "the slow green turtle walked"; assert(() => word === "the slow green purple walked"); });
      test("logs", () => { console.log("hello"); expect(sum(1, 2)).toMatchInlineSnapshot(\`3\`); });
      test("expects", () => expect(1).toBe(2));
      test.skip("skipped", () => {});
    });`,
};

const project = () => new Project(FILES, { preset: "wrong-jest" });

test("tells the claim, parts and values apart, and marks the changed characters", () => {
  const { stderr } = project().jest(["--workerIdleMemoryLimit=2GB"], { FORCE_COLOR: "1" });
  expect(stderr).toContain(
    '\x1b[1m\x1b[33m(word === "the slow green purple walked")\x1b[39m\x1b[22m',
  );
  expect(stderr).toContain("\x1b[31m\x1b[7mturt\x1b[27m\x1b[39m\x1b[31mle");
  expect(stderr).toContain("\x1b[32m\x1b[7mpurp\x1b[27m\x1b[39m\x1b[32mle");
});

test("keeps text that was added to a message, and colours the parts that a matcher gained", () => {
  const source = `const shop = { tea: 0, jam: 0 };
    const extended = (run) => () => { try { run(); } catch (error) { error.message += "\\nAdded" + " later."; throw error; } };
    test("claim", extended(() => assert(() => shop.tea > 1)));
    test("matcher", () => expect(shop.jam > 1).toBe(true));`;
  const { stderr } = new Project({ "a.test.js": source }, { preset: "wrong-jest" }).jest([], {
    FORCE_COLOR: "1",
    WRONG_EXPLAIN_EXPECT: "1",
  });
  expect(stderr).toContain("\x1b[36mshop.tea\x1b[39m is \x1b[35m0");
  expect(stderr).toContain("\x1b[2mshop is { tea: 0, jam: 0 }\x1b[22m");
  expect(stderr).toContain("Added later.");
  expect(stderr).toContain("\x1b[36mshop.jam\x1b[39m is \x1b[35m0");
  expect(stripVTControlCharacters(stderr)).toMatch(
    /Received: false\n\n {4}where\n {8}shop\.jam is 0/,
  );
});

test("obeys NO_COLOR", () => {
  const { stderr } = project().jest(["--colors"], { NO_COLOR: "1" });
  expect(stderr).toContain("found: ");
  expect(stderr).toBe(stripVTControlCharacters(stderr));
});

test("prints all that Jest's reporter does, in the same order, and then one note", () => {
  const theirs = project();
  const [ours, jests] = [[], ["--reporters=default"]].map((args) => {
    const command = [process.execPath, ...theirs.jestArgs(["--verbose", "--coverage", ...args])];
    const { stdout } = theirs.run("sh", ["-c", '"$@" 2>&1', "sh", ...command]);
    return stdout.replace(/ \(\d[\d.]* m?s\)|^Time:.*/gm, "");
  });
  const note = "To see every part of a failure, run again with WRONG_LIMIT=false.\n";
  expect(ours).toBe(jests + note);
  expect(ours).toMatch(/hello[^]*skipped[^]*found: [^]*sum\.js[^]*Snapshots: +1 passed/);
});
