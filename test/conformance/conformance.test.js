// Every case, through real Jest, under each compiler. Verdicts are checked with `expect`.
const { PRESETS, Project } = require("../support/project");
const { filesOf, parseCases, readCases, squeeze, twinOf } = require("./cases");

const [BABEL, SWC] = PRESETS;
const cases = readCases();
const linesOf = (section) => section?.split("\n") ?? [];

const runs = {};

beforeAll(() => {
  for (const preset of PRESETS)
    runs[preset] = new Project(filesOf(cases), { preset }).results(["-i"]);
});

test.each([
  ["--- hass\nx", 'unknown section "hass"'],
  ["--- has\nx\n--- has\ny", "a second section"],
  ["--- above\nx", "no section that checks it"],
  ["--- has\n", 'a line of "has" that every message holds'],
  ["--- has\nx\n''\ny", 'a line of "has" that every message holds'],
  ["--- lines\nfew", 'no number in "lines"'],
  ["--- passes\n--- lacks\nx", '"passes" beside a check of the message'],
])("%j is an error, and not a check that is skipped", (sections, problem) => {
  expect(() => parseCases("a", `=== b\n1;\n${sections}`)).toThrow(problem);
});

describe.each(PRESETS)("%s", (preset) => {
  test("compiles and runs every case", () => {
    const { results, tests } = runs[preset];
    const broken = results.testResults.filter((file) => file.assertionResults.length === 0);
    expect(broken.map((file) => file.message)).toEqual([]);
    expect(Object.keys(tests)).toHaveLength(cases.length);
  });

  test.each(cases.map((each) => [each.title, each]))("%s", (title, { code, wants }) => {
    const { status, message } = runs[preset].tests[title];
    if ("passes" in wants) return expect([status, message]).toEqual(["passed", ""]);

    expect(status).toBe("failed");
    if ("message" in wants) expect(message).toBe(wants.message);
    // An error in the case itself would lack every line, and be short.
    else if (!("has" in wants)) expect(message).toMatch(/^ *Expected /m);
    if ("lines" in wants) expect(linesOf(message).slice(Number(wants.lines))).toEqual([]);
    let rest = squeeze(message);
    for (const line of linesOf(wants.has).map(squeeze)) {
      expect(rest).toContain(line);
      rest = rest.slice(rest.indexOf(line) + line.length);
    }
    for (const line of linesOf(wants.lacks)) expect(squeeze(message)).not.toContain(squeeze(line));

    expect(message).not.toMatch(
      /\$wrong|[^\P{Cc}\n]|could not write|formatter "\w+" raised (Type|Range)/u,
    );
    if (!code.includes("limit = false")) {
      expect(message.length).toBeLessThan(8000);
    }
  });
});

test.each(cases.filter(({ wants }) => !("passes" in wants)).map(({ title }) => title))(
  "both compilers give the same message: %s",
  (title) => expect(runs[SWC].tests[title].message).toBe(runs[BABEL].tests[title].message),
);

const paired = cases.filter(({ twin }) => twin);

(paired.length > 0 ? test : test.skip)("the median message has no more lines than expect's", () => {
  const twins = paired.map(twinOf);
  const { tests } = new Project(filesOf(twins), { preset: SWC }).results(["-i"]);
  const median = (results) => {
    expect(results.map(({ status }) => status)).not.toContain("passed");
    const lengths = results.map(({ message }) => linesOf(message).length);
    return lengths.sort((a, b) => a - b)[lengths.length >> 1];
  };
  const ours = median(paired.map(({ title }) => runs[BABEL].tests[title]));
  expect(ours).toBeLessThanOrEqual(median(twins.map(({ title }) => tests[title])));
});
