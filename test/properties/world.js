// Values that log whatever is done to them.
"use strict";
const { types } = require("node:util");

function createWorld() {
  const log = [];
  const names = new Map();

  /** Says what a value is without touching it. */
  function nameOf(value, depth = 0) {
    if (names.has(value)) return names.get(value);
    if (typeof value === "function") return `function ${value.name}`;
    if (typeof value !== "object" || value === null) {
      // Compilers lay a function's text out anew, and that text may end up in a string.
      return `${typeof value} ${String(value).replace(/\s/g, "")}`;
    }
    if (types.isNativeError(value)) return value.name;
    if (depth > 2) return "…";
    const entries = types.isSet(value) ? [...value].entries() : Object.entries(value);
    return `{${[...entries].map(([key, inner]) => `${nameOf(key)}: ${nameOf(inner, depth + 1)}`)}}`;
  }

  const note = (...words) => log.push(words.map((word) => nameOf(word)).join(" "));
  const named = (name, value) => (names.set(value, name), value);

  function watched(name) {
    const list = [1, 2, 3];
    const object = {
      v: 1,
      nil: null,
      get list() {
        note("list of", this);
        return list;
      },
      get self() {
        note("self of", this);
        return this;
      },
      get trap() {
        note("trap of", this);
        throw new RangeError("trap");
      },
      get m() {
        note("m of", this);
        return method;
      },
      [Symbol.toPrimitive](hint) {
        note(hint, "of", this);
        return 1;
      },
      *[Symbol.iterator]() {
        note("iterate", this);
        yield 1;
      },
    };
    return named(name, object);
  }

  const method = named("m", function (...args) {
    note("m on", this, ...args);
    return this;
  });

  const traps = Object.getOwnPropertyNames(Reflect).map((trap) => [
    trap,
    (target, ...args) => (note(trap, args[0]), Reflect[trap](target, ...args)),
  ]);

  const values = {
    o: watched("o"),
    p: named("p", new Proxy(watched("target"), Object.fromEntries(traps))),
    xs: [0, 1, 2],
    set: new Set([1, "k"]),
    nil: null,
    nope: undefined,
    tick: named("tick", (...args) => note("tick", ...args)),
    boom: () => {
      note("boom");
      throw new SyntaxError("boom");
    },
    later: async (value) => (note("later"), [value]),
    Thing: named(
      "Thing",
      class {
        constructor(...args) {
          note("new", ...args);
        }
      },
    ),
    /** Takes the result, and fails the claim, so that a report is written too. */
    keep: (...results) => (note("result", ...results), false),
  };
  return { values, log, note };
}

module.exports = { createWorld };
