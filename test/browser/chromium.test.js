// examples/browser, bundled and opened as a local file in headless Chromium.
const fs = require("node:fs");
const { BASKET, copyExample, npmTest, placeOf, timesShown } = require("../support/example");

const ENTRY = "src/basket.test.js";

describe("the example", () => {
  let project, run;
  beforeAll(() => {
    project = copyExample("browser");
    run = npmTest(project);
  });

  test("reports a failed test, and not a crash", () => {
    assert(() => /^ok - holds tea\nnot ok - ships free\n[^]*\ndone\n/.test(run.output));
    assert(() => run.status === 1);
  });

  test("shows the message once, and then the line of the claim", () => {
    const place = placeOf(project, ENTRY, BASKET.claim);
    assert(() => timesShown(run.output, BASKET.message) === 1);
    assert(() => run.output.includes(`${BASKET.message}\n    at ${place}`));
  });

  test("bundles neither Babel nor a module of Node's", () => {
    const bundle = fs.readFileSync(project.path("dist/tests.js"), "utf8");
    deny(() => /@babel\/|__require\("/.test(bundle));
  });

  test("names the remedy when there is no Chromium", () => {
    const { status, stderr } = npmTest(project, [], { CHROMIUM: project.path("missing") });
    assert(() => status === 2 && stderr.includes("set CHROMIUM to the path"));
  });
});

const SOURCE = String.raw`
import { assert, equal, eventually, softly } from "babel-plugin-wrong/runtime";
import { test } from "./harness.js";

test("has no Node", () => assert(() => typeof process === "undefined"));
const frame = document.body.appendChild(document.createElement("iframe")).contentWindow;
const valuesOf = ({ Date, Error, Map, Object, RegExp, Set, Uint8Array, URL }, n) => [
  new Date(n), new Error(n), new Map([[1, n]]), new Set([n]), new RegExp(n), Object(BigInt(n)),
  Uint8Array.of(n), Uint8Array.of(n).buffer, new URL("file:///" + n),
];
test("equal across frames", () => assert(() => equal(valuesOf(window, 1), valuesOf(frame, 1))));
test("equal tells contents apart", () => {
  for (const realm of [window, frame]) {
    const others = valuesOf(realm, 2);
    assert(() => valuesOf(realm, 1).every((value, at) => !equal(value, others[at])));
  }
});
test("eventually holds", () => {
  let ready = false;
  setTimeout(() => (ready = true), 300);
  return eventually(() => ready);
});

test("equal", () => {
  const user = { name: "Ann", tags: new Map([["admin", true]]) };
  assert(() => equal(user, { name: "Ann", tags: new Map([["admin", false]]) }));
});
test("a diff", () => {
  const text = "one\ntwo\nthree";
  assert(() => text === "one\n2\nthree");
});
test("an element", () => {
  const button = Object.assign(document.createElement("button"), { textContent: "Pay" });
  assert(() => button.disabled);
});
test("softly", () => {
  const width = 1, height = 2;
  softly(() => {
    assert(() => width > 10);
    assert(() => height > 10);
  });
});
test("eventually", () => {
  const queue = [1];
  return eventually(() => queue.length === 0, { timeout: 200, delay: 50 });
});
`;

describe("the runtime", () => {
  let results;
  beforeAll(() => {
    const { output } = npmTest(copyExample("browser", { [ENTRY]: SOURCE }));
    results = output.split(/^(?=(?:not )?ok - )/m);
  });

  test.each([
    "has no Node",
    "equal across frames",
    "equal tells contents apart",
    "eventually holds",
  ])("passes: %s", (name) => assert(() => results.includes(`ok - ${name}\n`)));

  test.each([
    ["equal", /tags\.get\("admin"\).*true.*false/s],
    ["a diff", /one\n *- 2\n *\+ two\n *three/],
    ["an element", /button is <button>Pay<\/button>/],
    ["softly", /width is 1\n.*height is 2\n/s],
    ["eventually", /queue is \[1\]\n.*Gave up after 200 ms/s],
  ])("explains: %s", (name, pattern) => {
    const result = results.find((each) => each.startsWith(`not ok - ${name}\n`));
    assert(() => pattern.test(result));
  });
});
