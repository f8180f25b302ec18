/** What the plugins write and the runtime reads. docs/protocol.md is the description. */
import { indexOf, rest, slice, split, startsWith } from "./built-ins";

export const VERSION = 3;

/** How a site string of any version begins. */
export const MARK = "wrong:";

/** How a site string of this version begins. */
export const PREFIX = `${MARK}${VERSION}:`;

/** Where the claim is: `p` is a plain first argument, a digit is the position of the block. */
export type Form = "p" | "0" | "1";

const FORM_AT = PREFIX.length;

/** True for a site of this version, or of an older one. */
export function isSite(value: unknown): value is string {
  if (typeof value !== "string" || !startsWith(value, MARK)) return false;
  const version = value[MARK.length]!;
  return version >= "1" && version <= PREFIX[MARK.length]! && value[FORM_AT - 1] === ":";
}

export const formIn = (site: string): Form => site[FORM_AT] as Form;

export const hasGuards = (site: string): boolean => site[FORM_AT + 1] === ",";

/** A site's guards, each `KIND START END SLOT…`. */
export const guardsIn = (site: string): string[] =>
  rest(split(slice(site, FORM_AT, indexOf(site, ":", FORM_AT)), ","), 1);

/** The entries of a site's table, each `KIND START END`, and its source. */
export function splitSite(site: string): { entries: string[]; source: string } {
  const start = indexOf(site, ":", FORM_AT) + 1;
  const end = indexOf(site, ":", start);
  return { entries: split(slice(site, start, end), ","), source: slice(site, end + 1) };
}

/** Every generated name is this, then any number of `_`, then any number of digits. */
export const NAME_STEM = "$wrong";

/** The property of an assertion function that holds the hook for copying a receiver. */
export const COPY_HOOK = "$copy";

/** The method of the copy hook that watches what a search's predicate returns. */
export const WATCH_HOOK = "watch";

/** The global function that has a failing `expect` explained. */
export const EXPECT_HOOK = "$wrongExpect";

/** The property of a record that holds a value while a hook may exchange it for another. */
export const EXCHANGE = "x";

/** The method of the `expect` hook that is given what an argument threw. */
export const THROW_HOOK = "$threw";

/** The runtime export that supplies the message of a `node:assert` call. */
export const NODE_ASSERT_HOOK = "$explain";

/** Binary and logical operators are their own kind. */
export const OPERATORS = [
  "===",
  "!==",
  "==",
  "!=",
  "<",
  "<=",
  ">",
  ">=",
  "in",
  "instanceof",
  "+",
  "-",
  "*",
  "/",
  "%",
  "**",
  "&",
  "|",
  "^",
  "<<",
  ">>",
  ">>>",
  "&&",
  "||",
  "??",
] as const;

export type Operator = (typeof OPERATORS)[number];

export type PartKind =
  // Expressions whose value is stored in their slot.
  | Operator
  | "!"
  | "?"
  | "await"
  | "op"
  | "name"
  | "member"
  | "call"
  | "literal"
  | "value"
  // Expressions that are not stored.
  | "const"
  | "function"
  // Structure.
  | "expect"
  | "callee"
  | "link"
  | "spread"
  | "copy"
  | "callback"
  | "body"
  | "return"
  | "step"
  | "try";

/** A place where a claim might pass by accident. docs/protocol.md lists the slots of each. */
export type GuardKind =
  // A forgotten `await` or `()`.
  | "condition"
  | "answer"
  | "predicate"
  | "operand"
  | "property"
  | "method"
  // A result that is fixed.
  | "literal"
  | "truthy"
  | "explanation"
  | "assignment"
  | "expectation"
  | "matcher"
  | "filter"
  | "index"
  | "fresh"
  | "nan"
  | "sought"
  | "shape"
  // An answer that is dropped.
  | "dropped"
  | "looped"
  | "unanswered";
