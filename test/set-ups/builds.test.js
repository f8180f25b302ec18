// The examples of builds other than Jest's, each run by its own `npm test`.
const { BASKET, STOCK, copyExample, npmTest, placeOf, timesShown } = require("../support/example");

const EXAMPLES = {
  mocha: {
    failures: { "test/basket.js": BASKET, "test/stock.js": STOCK },
    status: 2,
    summary: /2 passing.*\n +2 failing/,
  },
  "node-test": {
    failures: { "test/basket.test.js": BASKET },
    status: 1,
    summary: /pass 1\n. fail 1\n. cancelled 0/,
  },
  vitest: {
    failures: { "test/basket.test.ts": BASKET },
    status: 1,
    summary: /Tests +1 failed \| 1 passed \(2\)\n +Start/,
  },
  "swc-cli": {
    failures: { "src/basket.test.ts": BASKET, "src/stock.test.ts": STOCK },
    status: 1,
    summary: /pass 2\n. fail 2\n. cancelled 0/,
  },
};

describe.each(Object.entries(EXAMPLES))("examples/%s", (name, { failures, status, summary }) => {
  let project, run;
  beforeAll(() => {
    project = copyExample(name);
    run = npmTest(project);
  });

  test("reports failed tests, and not a crash", () => {
    assert(() => summary.test(run.output));
    assert(() => run.status === status);
  });

  describe.each(Object.entries(failures))("%s", (file, { claim, message }) => {
    test("shows the message once", () => {
      assert(() => timesShown(run.output, message) === 1);
    });

    test("points first at the line of the claim", () => {
      const afterMessage = run.output.slice(run.output.indexOf(`Expected (${claim})`));
      const [firstPlace] = /[^\s(]+:\d+:/.exec(afterMessage);
      assert(() => firstPlace.endsWith(placeOf(project, file, claim)));
    });
  });
});
