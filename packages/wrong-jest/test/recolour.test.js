// A report is painted where it stands in Jest's text, and the text around it stays.
const { Instance } = require("chalk");
const { showFailure } = require("../dist/reporter/recolour");

const line = (...spans) => ({ spans });
const report = [
  line(["plain", "Expected it, but"]),
  line(["plain", "    tea is "], ["value", "0"]),
];
const PAINTED = "tea is \x1b[35m0\x1b[39m";

describe.each([
  ["in a pipe", undefined],
  ["on a terminal", 40],
])("%s", (_, columns) => {
  const show = (body, details) =>
    showFailure(body, details, { chalk: new Instance({ level: 1 }), columns });

  test("text before and after a report stays, in order", () => {
    const body =
      "    AssertionFailedError: Row 3: Expected it, but\n        tea is 0\n\n    <body />";
    const [before, after] = show(body, { report }).split(PAINTED);
    expect(before).toMatch(/Row 3:\s+Expected it, but\n {8}$/);
    expect(after).toBe("\n\n    <body />");
  });

  test("a matcher's message stays as it is, above its parts", () => {
    const whereReport = [line(["plain", "where"]), report[1]];
    const around = (text) => `    Received: false\n\n    where\n        ${text}\n\n    <body />`;
    expect(show(around("tea is 0"), { whereReport })).toBe(around(PAINTED));
  });

  test("a message that was rewritten is shown, and not its old report", () => {
    const body = "    AssertionFailedError: Expected it, but\n        tea is [hidden]";
    expect(show(body, { report })).toBe(body);
  });
});
