/** What the rule for a matcher is given, and what it returns. */
import { isNumeric } from "./kinds";
import type { Operand } from "./operands";
import { leave } from "./reasons";

export type Helper = "closeTo" | "contains" | "equal" | "matches" | "rescuing";

/** `expect(a).not.matcher(...args)`, and the file around it. */
export interface Use {
  a: Operand;
  args: Operand[];
  isNot: boolean;
  /** True on the second try, after the plainest claim has failed to compile or to pass. */
  isRetry: boolean;
  isTyped: boolean;
  /** True when the file mentions `-0` or `NaN`, on which `===` and `Object.is` differ. */
  hasOddNumbers: boolean;
  /** The arguments from one position on, as an array, with their comments and line breaks. */
  list(from: number): string;
  /** The file's name for a helper, which is then imported. */
  helper(name: Helper): string;
  /** Leaves the statement if the file has redefined this global. */
  global(name: string): string;
  /** A string literal, in the quotes that the file uses. */
  quoted(text: string): string;
  /** `a` as something that has a `mock` property, to the type checker too. */
  mock(): string;
}

/** The body of a block. A string goes to `assert`. */
export type Claim = string | { denied: string };

export type Rule = (use: Use) => Claim;

/** The claim, or its denial under `.not`. Only for one that is neither looser nor stricter. */
export const either = ({ isNot }: Use, claim: string): Claim => (isNot ? { denied: claim } : claim);

export const is = ({ isNot }: Use): string => (isNot ? "!==" : "===");

/** The arguments, when there are between `least` and `most` of them and none is spread. */
export function argumentsOf({ args }: Use, least: number, most = least): Operand[] {
  const isSpread = args.some(({ node }) => node?.type === "SpreadElement");
  return isSpread || args.length < least || args.length > most ? leave("arguments") : args;
}

/** An argument that must be a number. One whose value is out of sight is taken to be. */
export const numeric = (b: Operand): Operand =>
  b.kind === "unknown" || isNumeric(b.kind) ? b : leave("arguments");

export const onlyArgument = (use: Use): Operand => argumentsOf(use, 1)[0]!;

/**
 * `a.`, for a claim that fails when what follows is `undefined`. `deny(() => a?.b.includes(c))` would
 * pass without an `a`, where the matcher fails. TypeScript gets `a?.` on the second try.
 */
export function dot({ a, isNot, isRetry, isTyped }: Use): string {
  if (isNot && a.isOptional) leave("unknown-type");
  return `${a.asObject}${a.isOptional || (isRetry && isTyped && !isNot) ? "?." : "."}`;
}
