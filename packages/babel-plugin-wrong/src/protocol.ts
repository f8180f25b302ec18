/** What the plugins write and the runtime reads. docs/protocol.md is the description. */

export const VERSION = 1;

/** How a site string of any version begins. */
export const MARK = "wrong:";

/** How a site string of this version begins. */
export const PREFIX = `${MARK}${VERSION}:`;

/** Where the claim is: `p` is a plain first argument, a digit is the position of the block. */
export type Form = "p" | "0" | "1";

/** The entries of a site's table, each `KIND START END`, and its source. */
export function splitSite(site: string): { entries: string[]; source: string } {
  const start = PREFIX.length + "p:".length;
  const end = site.indexOf(":", start);
  return { entries: site.slice(start, end).split(","), source: site.slice(end + 1) };
}

/** Every generated name is this, then any number of `_`, then any number of digits. */
export const NAME_STEM = "$wrong";

/** The property of an assertion function that holds the hook for copying a receiver. */
export const COPY_HOOK = "$copy";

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
  | "callee"
  | "link"
  | "spread"
  | "copy"
  | "callback"
  | "body"
  | "return"
  | "step"
  | "try";
