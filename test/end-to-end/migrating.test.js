// Each row of docs/migrating.md is run, as a matcher and as a claim, on values that pass and fail.
// The rows are also what `wrong-jest migrate` writes.
const fs = require("node:fs");
const path = require("node:path");
const { MATCHERS } = require("../../packages/wrong-jest/dist/migrate/claims");
const { planFor } = require("../../packages/wrong-jest/dist/migrate/source/plan");
const { ROOT } = require("../support/install");
const { Project } = require("../support/project");

/** For each matcher: `[b, c]`, then the values of `a` that satisfy it, then those that do not. */
const SAMPLES = {
  "toBe(b)": "[1], [1], [2, '1']",
  'toBe("b")': "[], ['b'], [['b']]",
  "toBe(0)": "[], [0], [-0, null]",
  "toBe(NaN)": "[], [NaN], [1, 'x']",
  "toEqual(b)": "[{ x: [new Set([1])] }], [{ x: [new Set([1])] }], [{ x: [new Set([2])] }, {}]",
  'toEqual("b")': "[], ['b'], [['b']]",
  "toStrictEqual(b)": "[[1]], [[1]], [[1, undefined], { 0: 1 }]",
  "toMatchObject(b)": `[{ x: { y: [{ z: 1 }] }, s: new Set([1]) }],
    [{ x: { y: [{ z: 1, more: 1 }], more: 1 }, s: new Set([1]), more: 1 }],
    [{ x: { y: [{ z: 1 }] }, s: new Set([2]) }, { x: { y: [{ z: 1 }, 2] }, s: new Set([1]) }, {}]`,
  "toBeTruthy()": "[], [1, []], [0, null]",
  "toBeFalsy()": "[], [0, '', null], [1, []]",
  "toBeNull()": "[], [null], [undefined]",
  "toBeDefined()": "[], [null], [undefined]",
  "toBeUndefined()": "[], [undefined], [null]",
  "toBeNaN()": "[], [NaN], [1, 'x']",
  "toBeGreaterThan(b)": "[1], [2], [1]",
  "toBeGreaterThanOrEqual(b)": "[1], [1], [0]",
  "toBeLessThan(b)": "[1], [0], [1, null, '0']",
  "toBeLessThanOrEqual(b)": "[1], [1], [2]",
  "toBeCloseTo(b)": "[1], [1.0049], [1.0051]",
  "toBeInstanceOf(b)": "[Map], [new Map()], [{}]",
  "toHaveLength(b)": "[1], [[0], 'a'], [[]]",
  "toHaveLength(0)": "[], [[], ''], [[0], {}]",
  'toHaveProperty("x")': "[], [{ x: undefined }], [{}]",
  'toHaveProperty("x.y", [b])': "[1], [{ x: { y: [1] } }], [{ x: { y: [2] } }, {}]",
  "toContain(b)": "['b'], [['b'], 'abc'], [['abc'], 'a']",
  "toContain(1)": "[], [[1], new Set([1])], ['1', ['1']]",
  "toContainEqual(b)": "[[1]], [[[1]], new Set([[1]])], [[[2]], []]",
  "toMatch(/b/)": "[], ['abc'], ['a', ['b']]",
  'toMatch("b")': "[], ['abc'], ['a', ['b']]",

  "toThrow()": "[], [throwing(new Error()), throwing(undefined)], [() => {}, async () => {}]",
  "toThrow(RangeError)": "[], [throwing(new RangeError())], [throwing(new Error()), () => {}]",
  'toThrow("b")': "[], [throwing(new Error('abc'))], [throwing(new Error('a')), () => {}]",
  "toThrow(/b/)": "[], [throwing(new Error('abc'))], [throwing(new Error('a')), () => {}]",
  'toThrow(new Error("b"))': "[], [throwing(new Error('b'))], [throwing(new Error('abc'))]",
  "resolves.toBe(b)": "[1], [resolved(1)], [resolved(2), rejected(1)]",
  "resolves.toEqual(b)": "[[1]], [resolved([1])], [resolved([2]), rejected([1])]",
  "rejects.toThrow()": "[], [rejected(new Error())], [rejected('b'), resolved()]",
  "rejects.toThrow(RangeError)":
    "[], [rejected(new RangeError())], [rejected(new Error()), resolved()]",
  'rejects.toThrow("b")':
    "[], [rejected(new Error('abc'))], [rejected(new Error('a')), resolved()]",
  "rejects.toMatchObject(b)":
    "[{ x: 1 }], [rejected({ x: 1, y: 2 })], [rejected({}), resolved({ x: 1 })]",

  "toHaveBeenCalled()": "[], [called([])], [called()]",
  "toHaveBeenCalledTimes(2)": "[], [called([], [])], [called(), called([])]",
  "toHaveBeenCalledWith(b, c)": `[[1], expect.any(Number)], [called([0], [[1], 2], [0])],
    [called(), called([[1]]), called([[1], 2, 3]), called([[2], 2])]`,
  'toHaveBeenCalledWith("b")': "[], [called([0], ['b'])], [called(), called(['b', 1])]",
  "toHaveBeenLastCalledWith(b, c)":
    "[[1], 2], [called([], [[1], 2])], [called([[1], 2], []), called()]",
  "toHaveBeenNthCalledWith(2, b)": "[1], [called([0], [1])], [called([1]), called([1], [0])]",
  "toHaveReturnedWith(b)": "[[1]], [called([0], [[1]])], [called([[2]]), called()]",

  "toBeInTheDocument()": `[], [add('<p>'), add('<p>').attachShadow({ mode: 'open' }).appendChild(add('<i>'))],
    [document.createElement('p'), null]`,
  'toHaveTextContent("b")': "[], [add('<p>a<i>b</i>')], [add('<b>a')]",
  "toHaveAttribute(b)": "['id'], [add('<p id>')], [add('<p>')]",
  "toHaveAttribute(b, c)": "['id', 'x'], [add('<p id=x>')], [add('<p id=y>'), add('<p>')]",
  "toHaveClass(b)": "['x'], [add('<p class=\"x y\">')], [add('<p class=xy>')]",
  "toHaveStyle(b)": "[{ display: 'flex' }], [add('<p style=display:flex>')], [add('<p>')]",
  "toHaveValue(b)": "['x'], [add('<input value=x>')], [add('<input>')]",
  "toBeChecked()": "[], [add('<input type=checkbox checked>')], [add('<input type=checkbox>')]",
  "toBeDisabled()":
    "[], [add('<input disabled>'), add('<fieldset disabled><input>').firstChild], [add('<input>')]",
  "toBeEnabled()": "[], [add('<input>')], [add('<input disabled>')]",
  "toBeRequired()": "[], [add('<input required>')], [add('<input>')]",
  "toHaveFocus()": "[], [focused(add('<input>'))], [add('<input>')]",
  "toBeEmptyDOMElement()": "[], [add('<p>')], [add('<p>a')]",
  "toContainElement(b)": "[add('<p>')], [document.body], [add('<p>')]",
};

const HEAD = `/** @jest-environment jsdom */
import "@testing-library/jest-dom";
import { render, waitFor } from "@testing-library/react";
import { useEffect, useState } from "react";
import { closeTo, contains, equal, eventually, matches, rescuing, softly } from "wrong-jest";

const throwing = (error) => () => { throw error; };
const resolved = (value) => Promise.resolve(value);
const rejected = (error) => { const promise = Promise.reject(error); promise.catch(() => {}); return promise; };
const called = (...calls) => { const fn = jest.fn((first) => first); for (const args of calls) fn(...args); return fn; };
const add = (html) => { document.body.insertAdjacentHTML("beforeend", html); return document.body.lastChild; };
const focused = (element) => (element.focus(), element);
const passes = async (check) => (await rescuing(check)) === undefined;
`;

/** What the page, and the advice on Testing Library in docs/helpers.md, say besides the rows. */
const REMARKS = `
test("toEqual is looser, and matches takes its place", () => {
  const a = Object.assign(new (class Point {})(), { x: 1, y: undefined });
  expect(a).toEqual({ x: 1 });
  expect([equal(a, { x: 1 }), matches(a, { x: 1 })]).toEqual([false, true]);
});

test("inside softly, waitFor never tries again, and eventually does", async () => {
  const tried = async (wait) => {
    let tries = 0;
    await rescuing(() => softly(() => wait(() => ++tries === 2)));
    return tries;
  };
  expect(await tried((isDone) => waitFor(() => assert(() => isDone())))).toBe(1);
  expect(await tried((isDone) => eventually(() => isDone(), { delay: 1 }))).toBe(2);
});

test("eventually draws React's warning, and waitFor does not", async () => {
  function Late() {
    const [text, setText] = useState("");
    useEffect(() => void setTimeout(() => setText("done"), 5), []);
    return text;
  }
  const warnings = jest.spyOn(console, "error").mockImplementation(() => {});
  const one = render(<Late />).container;
  await waitFor(() => assert(() => one.textContent === "done"), { timeout: 30_000 });
  expect(warnings).not.toHaveBeenCalled();
  const other = render(<Late />).container;
  await eventually(() => other.textContent === "done", { delay: 5 });
  expect(warnings.mock.calls[0][0]).toContain("not wrapped in act");
}, 60_000);`;

const page = fs.readFileSync(path.join(ROOT, "docs/migrating.md"), "utf8");
const rows = [...page.matchAll(/^\| `expect\(a\)\.(.+?)` +\| `(.+?)` +\|(?: (.+?) +\|)?$/gm)];

test("the command writes the claims in the tables, and has a row for each of its matchers", () => {
  const written = (matcher) => {
    const [{ tries }] = planFor("a.js", `await expect(a).${matcher};`, {}).statements;
    return (
      tries[0]?.edits.at(-1).text.replace(/^(\w+)\((?:async )?\(\) => (.*)\)$/, "$1 `$2`") ?? "–"
    );
  };
  const listed = rows.map(([, matcher, claim, negated]) => {
    if (!negated) return [matcher, "–", "–"];
    const inFull = negated.replace(/^`/, "assert `").replace(/^deny$/, `deny \`${claim}\``);
    return [matcher, `assert \`${claim}\``, inFull];
  });
  expect(
    rows.map(([, matcher]) => [
      matcher,
      written(matcher),
      written(matcher.replace(/\bto[A-Z]/, "not.$&")),
    ]),
  ).toEqual(listed);
  expect(MATCHERS.filter((matcher) => !page.includes(`${matcher}(`))).toEqual([]);
});

test("each claim in the tables gives its matcher's verdicts", () => {
  expect(rows.map(([, matcher]) => matcher)).toEqual(Object.keys(SAMPLES));

  const tests = rows.map(
    ([, matcher, claim]) => `test(${JSON.stringify(matcher)}, async () => {
      const [[b, c], good, bad] = [${SAMPLES[matcher]}], verdicts = [];
      for (const a of [...good, ...bad]) {
        verdicts.push([
          await passes(() => expect(a).${matcher}),
          await passes(() => assert(async () => ${claim})),
        ]);
      }
      expect(verdicts).toEqual([...good.map(() => [true, true]), ...bad.map(() => [false, false])]);
    });`,
  );
  const files = { "a.test.jsx": HEAD + tests.join("\n") + REMARKS };
  const { stderr, results } = new Project(files, { preset: "wrong-jest" }).results();
  expect(stderr).not.toContain("●");
  expect(results.numPassedTests).toBe(rows.length + 3);
});
