/** Its parts are the `&&`, two comparisons, two members and four names. */
const NINE_PARTS = "cart.total === due && cart.count > least";

const VARIABLES = "const cart = { total: 12, count: 3 }, due = 12, least = 2;";

/** Each claim, and the matcher that says the same. */
const PAIRS = [
  ["cart.total === due", "expect(cart.total).toBe(due)"],
  ["cart.count > least", "expect(cart.count).toBeGreaterThan(least)"],
  ["equal(cart, { total: due, count: 3 })", "expect(cart).toEqual({ total: due, count: 3 })"],
  ["[1, 2, 3].includes(cart.count)", "expect([1, 2, 3]).toContain(cart.count)"],
  ["cart.total / cart.count === least * 2", "expect(cart.total / cart.count).toBe(least * 2)"],
];

/** A test file with `count` assertions, ten to a test. `write` words the assertion numbered `n`. */
function testFile(count, write = () => `assert(() => ${NINE_PARTS});`, variables = VARIABLES) {
  const tests = Array.from({ length: count / 10 }, (_, test) => {
    const assertions = Array.from({ length: 10 }, (_, n) => `  ${write(n)}\n`);
    return `test("case ${test}", () => {\n  ${variables}\n${assertions.join("")}});\n`;
  });
  return tests.join("\n");
}

/** True for compiled code in which a claim was rewritten. */
const hasSite = (code) => /wrong:\d+:/.test(code);

module.exports = { NINE_PARTS, PAIRS, VARIABLES, hasSite, testFile };
