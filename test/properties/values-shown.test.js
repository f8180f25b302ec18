// Each line of a report is true, and with no limit each name that was read has a line.
const fc = require("fast-check");
const wrong = require("wrong-jest");
const { COMPILERS } = require("../support/compilers");

const VALUES = { zero: 0, one: 1, text: "a", none: null, yes: true, box: { in: { n: 2 } } };

const { claim } = fc.letrec((tie) => {
  const any = tie("claim");
  const operator = fc.constantFrom("&&", "&&", "||", "||", "??", "===", "!==", "<", "+");
  return {
    claim: fc.oneof(
      { maxDepth: 4, depthSize: "medium" },
      fc.constantFrom(
        "zero",
        "one",
        "text",
        "none",
        "yes",
        "0",
        "1",
        "true",
        "box?.in.n",
        "none?.in.n",
      ),
      { weight: 5, arbitrary: fc.tuple(any, operator, any).map((all) => `(${all.join(" ")})`) },
      any.map((operand) => `!${operand}`),
      fc.tuple(any, any, any).map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
    ),
  };
});

/** Runs code among `VALUES`, and returns its value and the names that it read. */
function run(code, more) {
  const read = new Set();
  const scope = new Proxy(VALUES, {
    get: (values, name) => (name in values && read.add(name), values[name]),
  });
  const value = new Function("scope", "more", `with (more) with (scope) return ${code}`)(scope, {
    ...more,
  });
  return { value, read };
}

test.each(Object.keys(COMPILERS))("%s", (compiler) => {
  const property = fc.property(claim, (text) => {
    const { value, read } = run(text);
    const code = COMPILERS[compiler](`verb(() => ${text})`, { globals: ["verb"] });
    const linesWith = (limit) => {
      wrong.config.limit = limit;
      const verb = value ? wrong.deny : wrong.assert;
      const { message } = wrong.rescuing(() => run(code, { verb }));
      // `1 || zero` is refused, and a refusal lists no parts.
      fc.pre(!message.includes("is always truthy"));
      const lines = message.matchAll(/^ {4,}(\S.*?) is (.*?)(?:, wanted .*| \(an? .*)?$/gm);
      return [...lines].filter(([, part]) => !/ \.\.\. |…|^each|^NaN/.test(part));
    };
    const [chosen, all] = [linesWith(true), linesWith(false)];
    for (const [, part, shown] of [...chosen, ...all])
      expect([part, run(`(${shown})`).value]).toEqual([part, run(part).value]);
    const listed = all.map(([, part]) => part).filter((part) => part in VALUES);
    // A claim that is one boolean name needs no line.
    if (text !== "yes") expect(new Set(listed)).toEqual(read);
  });
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 20),
    numRuns: Number(process.env.RUNS ?? 300),
  });
});
