// `wrong-jest migrate` never weakens a test: where a claim passes, the real matcher passes too.
// The exceptions are the gaps that docs/limits.md lists.
const { rewriteSource } = require("babel-plugin-wrong/internal/transform");
const fc = require("fast-check");
const wrong = require("wrong-jest");
const { MATCHERS } = require("../../packages/wrong-jest/dist/migrate/claims");
const { planFor } = require("../../packages/wrong-jest/dist/migrate/source/plan");

const SEED = Number(process.env.SEED ?? 20);
const RUNS = Number(process.env.RUNS ?? 400);

class Point {
  constructor(x) {
    this.x = x;
  }
}
const throwing = (error) => () => {
  throw error;
};
function called(...calls) {
  const mock = jest.fn((first) => first);
  for (const args of calls) mock(...args);
  return mock;
}
/** Functions that may give a promise. Each says what it holds. */
const giving = (held, run) => Object.assign(run, { held });
const resolving = (value) => giving(value, async () => value);
const rejecting = (error) => giving(error, () => Promise.reject(error));
const atOnce = (value) => giving(value, () => value);
const WORLD = { Point, resolving, rejecting, atOnce, throwing, called, expect };
const evaluate = (text, more = {}) => {
  const names = { ...WORLD, ...more };
  return new Function(...Object.keys(names), `return (${text});`)(...Object.values(names));
};

const list = (text) => text.trim().split(/\s*;\s*/);
const PLAIN = list(
  `undefined; null; true; false; 0; -0; 1; -1; 1.004; NaN; Infinity; 1n; ""; "1"; "x"; "null"`,
);
const OBJECTS =
  list(`[]; [1]; ["x"]; [NaN]; [-0]; [undefined]; [{ x: 1 }]; {}; { x: 1 }; { x: undefined };
  { x: "x" }; { x: /x/ }; { x: { y: 1 } }; { x: 1, y: undefined }; { length: 1 }; { message: "x" }; /x/; /l/g;
  new Point(1); new Set([1]); new Date(1); new Error("x"); new RangeError("x"); Point; RangeError`);
const VALUES = [...PLAIN, ...OBJECTS];
const ERRORS =
  list(`new Error("x"); new RangeError("x"); new Error("null"); new Error(""); "x"; 0; null;
  undefined; { message: "x" }; { x: 1 }`);
const FUNCTIONS = [
  ...ERRORS.map((error) => `throwing(${error})`),
  ...list(
    `() => {}; () => new Error("x"); async () => {}; () => Promise.resolve(new Error("x")); 1; null`,
  ),
];
const MOCKS = [
  ...VALUES.map((value) => `called([${value}])`),
  ...list(
    `called(); called([]); called([1, undefined]); called([2], [1]); called([1], [2]); () => {}; null`,
  ),
];

/** For each matcher, the values of `a`, and the argument lists, where `b` stands for each of VALUES. */
const USES = {
  toBe: [VALUES, "b"],
  toBeTruthy: [VALUES, ""],
  toBeFalsy: [VALUES, ""],
  toBeNull: [VALUES, ""],
  toBeDefined: [VALUES, ""],
  toBeUndefined: [VALUES, ""],
  toBeNaN: [VALUES, ""],
  toBeGreaterThan: [VALUES, "b"],
  toBeGreaterThanOrEqual: [VALUES, "b"],
  toBeLessThan: [VALUES, "b"],
  toBeLessThanOrEqual: [VALUES, "b"],
  toBeCloseTo: [VALUES, "b", "b, 3", "b, 0"],
  toBeInstanceOf: [VALUES, "b"],
  toHaveLength: [VALUES, "b"],
  toEqual: [VALUES, "b"],
  toStrictEqual: [VALUES, "b"],
  toMatchObject: [VALUES, "b"],
  toHaveProperty: [VALUES, '"x"', '"length"', '"x.y"', '"x", b', '"x.y", b', '["x"], b', '"0", b'],
  toContain: [VALUES, "b"],
  toContainEqual: [VALUES, "b"],
  toMatch: [VALUES, "b"],
  toHaveBeenCalled: [MOCKS, ""],
  toHaveBeenCalledTimes: [MOCKS, "b"],
  toHaveBeenCalledWith: [MOCKS, "", "b", "1, b"],
  toHaveBeenLastCalledWith: [MOCKS, "", "b"],
  toHaveBeenNthCalledWith: [MOCKS, "1, b", "2, b"],
  toHaveReturnedWith: [MOCKS, "b"],
  toThrow: [FUNCTIONS, "", "b"],
};
/** Jest lacks these. */
const OF_VITEST = ["toBeTypeOf", "toHaveBeenCalledOnce"];

/** They refuse nothing, so they pass wherever the real ones do, and they write no report. */
const verb = (wanted) => (block) => {
  const judge = (value) => Boolean(value) === wanted || throwing("failed")();
  const value = block();
  return value instanceof Promise ? value.then(judge) : judge(value);
};
const RUNTIME = { ...wrong, assert: verb(true), deny: verb(false) };

/** `rescuing(a) !== undefined` leans on a refusal, which needs the plugin and the real `assert`. */
function compiled(text) {
  if (!/=> rescuing\(.*\) !== undefined/.test(text)) return evaluate(text, RUNTIME);
  const { code } = rewriteSource(`return ${text}`, "a.js", { globals: ["assert"] });
  return evaluate(`(() => { ${code}\n})()`, wrong);
}

/** The statement as a function of `a` and `b`: as it is written, and then as each of its claims. */
function formsOf(statement) {
  const text = `(${statement.startsWith("await") ? "async " : ""}(a, b) => {\n${statement};\n})`;
  const [{ tries }] = planFor("a.test.js", text, {}, true).statements;
  const claims = tries.map(({ edits }) =>
    edits.reduceRight(
      (all, edit) => all.slice(0, edit.start) + edit.text + all.slice(edit.end),
      text,
    ),
  );
  return [text, ...claims].map((form) => ({ text: form, run: compiled(form) }));
}

function passes({ run }, a, b) {
  try {
    const result = run(a, b);
    return result instanceof Promise
      ? result.then(
          () => true,
          () => false,
        )
      : true;
  } catch {
    return false;
  }
}

/** Every way to write a use: `b` in place, where the command can see it, and hidden in a variable. */
function* statementsOf(subjects, modifiers, matcher, lists, others = VALUES) {
  for (const subject of subjects) {
    for (const modifier of modifiers) {
      for (const args of lists) {
        const written = (b) => `${subject}${modifier}.${matcher}(${args.replace(/\bb$|^b\b/, b)})`;
        if (!/\bb\b/.test(args)) yield { statement: written(""), others: ["undefined"] };
        else {
          yield { statement: written("b"), others, isHidden: true };
          for (const b of others) yield { statement: written(b), others: [b] };
        }
      }
    }
  }
}

const typeOf = (value) => (value === null ? "null" : typeof value);
const TYPES = [
  [/Than|CloseTo|Length/, ["number", "bigint"]],
  [/MatchObject/, ["object"]],
];

/** The gaps in the manual, in its order. `a` is the value that the matcher is given in the end. */
const GAPS = [
  ({ statement, isHidden, a, b }) => isHidden && /\btoBe\(/.test(statement) && a === 0 && b === 0,
  ({ statement, isHidden, b }) =>
    isHidden && TYPES.some(([names, types]) => names.test(statement) && !types.includes(typeOf(b))),
  ({ statement, isHidden, b }) => isHidden && /rejects/.test(statement) && b === undefined,
  ({ statement, isHidden, b }) => isHidden && /toContain\(/.test(statement) && Number.isNaN(b),
  ({ statement, a, b }) =>
    /toContain\(/.test(statement) && typeof a === "string" && typeof b !== "string",
  ({ statement, isHidden, b }) =>
    isHidden && /MatchObject/.test(statement) && [b, b.x].some((x) => x instanceof RegExp),
  ({ statement, a }) => /MatchObject/.test(statement) && typeof a === "function",
  ({ statement, first }) => /resolves/.test(statement) && first.startsWith("atOnce"),
  ({ statement, a }) =>
    /rejects.toThrow/.test(statement) && !(a instanceof Error) && "message" in Object(a),
];

async function weakenings(statements, values) {
  const made = new Map(
    [...VALUES, ...values].map((text) => [text, [evaluate(text), evaluate(text)]]),
  );
  const found = [];
  let agreed = 0;
  for (const { statement, others, isHidden } of statements) {
    const [original, ...claims] = formsOf(statement);
    for (const claim of claims) {
      for (const [first, second] of values.flatMap((x) => others.map((y) => [x, y]))) {
        const [a, b] = [made.get(first)[0], made.get(second)[1]];
        const verdict = passes(claim, a, b);
        if (!verdict || !(await verdict)) continue;
        if (await passes(original, a, b)) agreed++;
        else if (!GAPS.some((gap) => gap({ statement, a: a?.held ?? a, b, first, isHidden }))) {
          found.push(`${statement} with a = ${first}${isHidden ? `, b = ${second}` : ""}`);
        }
      }
    }
  }
  return { found, agreed };
}

test("every rule is tried", () => {
  expect([...Object.keys(USES), ...OF_VITEST].sort()).toEqual(MATCHERS.toSorted());
});

test.each(Object.entries(USES))("%s", async (matcher, [values, ...lists]) => {
  const subjects = ["expect(a)", "expect([a][0])"];
  const { found, agreed } = await weakenings(
    statementsOf(subjects, ["", ".not"], matcher, lists),
    values,
  );
  expect(found.slice(0, 20)).toEqual([]);
  expect(agreed).toBeGreaterThan(0);
});

describe.each(["resolves", "rejects"])("%s", (word) => {
  const held = list(
    `undefined; null; 1; "x"; []; { x: 1 }; { message: "x" }; new Error("x"); new RangeError("x")`,
  );
  const wrappers = ["resolving", "rejecting", "atOnce", "throwing"];
  const values = wrappers.flatMap((wrapper) => held.map((value) => `${wrapper}(${value})`));
  const matchers =
    list(`toBe; toBeTruthy; toBeFalsy; toBeDefined; toBeUndefined; toBeNull; toBeInstanceOf;
    toEqual; toMatchObject; toHaveProperty; toHaveLength; toContain; toMatch; toThrow`);

  test("with each matcher", async () => {
    const statements = matchers.flatMap((matcher) => [
      ...statementsOf(
        ["await expect(a())"],
        [`.${word}`, `.${word}.not`],
        matcher,
        USES[matcher].slice(1),
        [...held, "/x/", "RangeError"],
      ),
    ]);
    const { found, agreed } = await weakenings(statements, values);
    expect(found.slice(0, 20)).toEqual([]);
    expect(agreed).toBeGreaterThan(50);
  });
});

/** The text of a value, and of another that differs from it at a few leaves or in the kind of a holder. */
const { pair } = fc.letrec((tie) => {
  const alike = (choices) => {
    const one = fc.constantFrom(...choices);
    return fc.oneof({ arbitrary: one.map((each) => [each, each]), weight: 3 }, fc.tuple(one, one));
  };
  const leaves = list(`undefined; null; 0; -0; 1; NaN; "x"; "1"; new Date(1); new Number(1);
    new Uint8Array([1]); new Int8Array([1]); new ArrayBuffer(1); new URL("a:b"); Point; {}; []`);
  const holders =
    list(`[$]; [$, ,]; [$, undefined]; Object.assign([$], { x: 1 }); { x: $ }; { x: $, y: undefined };
    { x: $, y: 1 }; { 0: $, length: 1 }; { [Symbol.for("x")]: $ }; Object.create({ x: $ }); new Point($);
    new Set([$]); new Set([1, $]); new Map([[1, $]]); new Map([[$, 1]]); new Error("x", { cause: $ });
    new RangeError("x", { cause: $ }); Object.assign(new Error("x"), { x: $ }); new AggregateError([$]);
    { *[Symbol.iterator]() { yield $ } }`);
  const held = fc
    .tuple(alike(holders), tie("pair"))
    .map(([outer, inner]) => outer.map((each, at) => each.replace("$", inner[at])));
  return { pair: fc.oneof({ maxDepth: 3 }, alike(leaves), held, held, held) };
});

test.each([
  ["toEqual", "a"],
  ["toStrictEqual", "a"],
  ["toMatchObject", "a"],
  ["toContainEqual", "[a]"],
  ["toHaveBeenCalledWith", "called([a])"],
])("%s, on nested values", (matcher, subject) => {
  const [original, claim] = formsOf(
    `expect(${subject}).${matcher}({ x: b })`.replace(/\ba\b/, "{ x: a }"),
  );
  let agreed = 0;
  const neverWeaker = (texts) => {
    // One of the manual's gaps: `matches` passes over an array's other properties.
    if (matcher === "toMatchObject" && texts.join().includes("assign([")) return true;
    const [a, b] = texts.map((text) => evaluate(text));
    return !passes(claim, a, b) || (passes(original, a, b) && ++agreed > 0);
  };
  fc.assert(fc.property(pair, neverWeaker), { seed: SEED, numRuns: RUNS });
  expect(agreed).toBeGreaterThan(RUNS / 10);
});
