/** What each operator, helper or method asks of its two sides. */

export interface Relation {
  asks: "identity" | "equality" | "item" | "order" | "distance" | "search" | "key" | "class";
  /** For the `sentences` setting: what it says of the two sides when it is true, and when false. */
  words: [whenTrue: string, whenFalse: string];
  /** It is true when its sides differ. */
  isNegated?: boolean;
  /** What was searched is the second operand. */
  isReversed?: boolean;
  /** It is a helper of Wrong's, which has run the getters and traps that it needed. */
  isHelper?: boolean;
  /** What is wanted is a pattern. */
  isPattern?: boolean;
  /** What stands before the wanted value, as in `wanted: a text with "x"`. */
  wants?: string;
}

type Words = Relation["words"];

const is = (relation: string): Words => [`is ${relation}`, `is not ${relation}`];
const does = (verb: string, rest = ""): Words => [
  `${verb}${verb.endsWith("ch") ? "es" : "s"}${rest}`,
  `does not ${verb}${rest}`,
];

const SAME: Relation = { asks: "identity", words: is("equal to") };
const OTHER: Relation = { ...SAME, words: is("equal to").reverse() as Words, isNegated: true };
const EQUAL: Relation = { ...SAME, asks: "equality" };
export const MATCHES: Relation = {
  ...EQUAL,
  words: does("match"),
  isHelper: true,
  isPattern: true,
};
const OWNS: Relation = { asks: "key", words: does("own"), wants: "an object with the key" };

const RELATIONS = new Map<string, Relation>(
  Object.entries({
    "===": SAME,
    "==": SAME,
    "!==": OTHER,
    "!=": OTHER,
    is: { ...SAME, words: is("the same as") },
    equals: EQUAL,
    isEqual: EQUAL,
    isDeepStrictEqual: EQUAL,
    equal: { ...EQUAL, isHelper: true },
    matches: MATCHES,
    contains: { asks: "item", words: does("contain"), isHelper: true, wants: "an item" },
    closeTo: { asks: "distance", words: is("close to"), wants: "about" },
    "<": { asks: "order", words: is("less than"), wants: "<" },
    "<=": { asks: "order", words: is("less than or equal to"), wants: "<=" },
    ">": { asks: "order", words: is("greater than"), wants: ">" },
    ">=": { asks: "order", words: is("greater than or equal to"), wants: ">=" },
    includes: { asks: "search", words: does("include"), wants: "a text with" },
    has: { asks: "search", words: does("contain"), wants: "one that has" },
    startsWith: { asks: "search", words: does("start", " with"), wants: "a text that starts" },
    endsWith: { asks: "search", words: does("end", " with"), wants: "a text that ends" },
    match: { asks: "search", words: does("match"), wants: "a match for" },
    test: { asks: "search", words: does("match"), isReversed: true, wants: "a match for" },
    in: { ...OWNS, words: is("a key of"), isReversed: true },
    hasOwn: OWNS,
    hasOwnProperty: OWNS,
    instanceof: { asks: "class", words: is("an instance of"), wants: "an instance of" },
  } satisfies Record<string, Relation>),
);

/** `count` is that of the operands. `isMethod` is true when the first is the receiver. */
export function relationOf(name: string, count: number, isMethod: boolean): Relation | undefined {
  const relation = RELATIONS.get(name);
  // A method may have a helper's name. `a.equal(b)` tests equality; `node.matches(b)` does not.
  if (isMethod && relation?.isHelper) return name === "equal" ? EQUAL : undefined;
  // A further argument, such as where to start, changes what was searched.
  return count > 2 && relation?.asks === "search" ? undefined : relation;
}
