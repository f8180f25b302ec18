const { expectParity, sitesIn, withSwc } = require("./compilers");

const nested = (open, core, close, depth) => open.repeat(depth) + core + close.repeat(depth);

describe.each([99, 100, 101, 120])("%i deep", (depth) => {
  test.each([
    ["operators", nested("", "a", " + b", depth)],
    ["members", nested("", "a", ".b", depth)],
    ["calls", nested("f(", "a", ")", depth)],
    ["arrays", nested("[", "a", "]", depth)],
    ["JSX", nested("<a>", "{b}", "</a>", depth)],
    ["a chain", nested("", "a?.b", ".c", depth - 1)],
    ["a chain with an optional call", nested("", "a?.()", ".c", depth - 1)],
    ["a chain under operators", nested("!", "a?.b.pop().c", "", depth - 3)],
    ["a callback under operators", nested("!", "a.map((n) => n + 1)", "", depth - 1)],
  ])("%s", (_, claim) => {
    expectParity(`assert(() => ${claim})`, 1);
  });
});

test("every return of a long else-if ladder is found", () => {
  expectParity(`assert(() => { ${"if (a) return b; else ".repeat(150)} return c; })`, 1);
});

test("a claim with 1,000 operands compiles, and its deepest part is recorded whole", () => {
  const { code } = withSwc(`assert(() => ${nested("", "a", " + b", 999)})`);
  const [site] = sitesIn({ code: code.match(/"wrong:.*"/)[0].replace(/^/, "void ") });
  expect(site.split(":")[3].split(",")).toHaveLength(201);
});
