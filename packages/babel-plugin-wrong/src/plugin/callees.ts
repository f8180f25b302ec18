/** Which functions take claims, and how each is called. */
import { OWN_MODULES, type Options } from "./options";
import type { NameOrigin } from "./origins";

export interface Callee {
  /** How many arguments are the user's. The site follows them. */
  arity: number;
  /** The positions where a block may stand, the likeliest first. */
  blockAt: readonly (0 | 1)[];
  /** How many arguments the block is given before its record. */
  blockArity: number;
  takesPlain: boolean;
  /** True when Wrong gives the verdict, and so may refuse the claim. */
  isJudged: boolean;
  /** True when the claim is known to pass by being false. */
  isDenial: boolean;
  /** True for `assert`, `deny` and their aliases, which the `strip` option takes out. */
  isStrippable: boolean;
  /** `unsure` may turn out to be somebody else's, `foreign` is, and `expect` is a matcher. */
  owner: "wrong" | "unsure" | "foreign" | "node" | "expect";
}

type Signature = Omit<Callee, "owner">;

const ASSERT: Signature = {
  arity: 2,
  blockAt: [0, 1],
  blockArity: 0,
  takesPlain: true,
  isJudged: true,
  isDenial: false,
  isStrippable: true,
};
const SHOWN: Signature = { ...ASSERT, isJudged: false, isStrippable: false };
const BLOCK_ONLY: Signature = { ...ASSERT, takesPlain: false, isStrippable: false };

const SIGNATURES = new Map<string, Signature>([
  ["assert", ASSERT],
  ["deny", { ...ASSERT, isDenial: true }],
  ["d", SHOWN],
  ["eventually", { ...BLOCK_ONLY, arity: 3 }],
  ["check", { ...BLOCK_ONLY, blockAt: [1], blockArity: 1 }],
]);

const NODE_MODULES = ["assert", "assert/strict", "node:assert", "node:assert/strict"];
const NODE_KEYS = ["", "ok", "strict", "strict.ok"];

const CHAI_MODULES = ["chai", "vitest"];
const CHAI_KEYS = ["assert", "assert.ok", "assert.isOk"];

export function calleeOf(
  { module, keys }: NameOrigin,
  options: Required<Options>,
): Callee | undefined {
  const name = keys.join(".");
  if (module !== undefined && NODE_MODULES.includes(module)) {
    return NODE_KEYS.includes(name) ? { ...SHOWN, owner: "node" } : undefined;
  }
  const isListed = options.globals.includes(name);
  const isChais = module
    ? CHAI_MODULES.includes(module)
    : options.foreignAssert && !options.globals.includes("assert");
  if (isChais && CHAI_KEYS.includes(name)) return { ...SHOWN, owner: "foreign" };
  const signature = SIGNATURES.get(name) ?? (isListed ? ASSERT : undefined);
  if (!signature) return undefined;
  if (module !== undefined && OWN_MODULES.includes(module)) return { ...signature, owner: "wrong" };
  const isOurs = module === undefined ? isListed : options.modules.includes(module);
  return isOurs ? { ...signature, owner: "unsure" } : undefined;
}

/** The `toBe` of `expect(value).toBe(…)`. */
export const MATCHER: Callee = { ...SHOWN, owner: "expect" };

/** Functions that take no claim, but that the rewrite must know. */
export type Role = "expect" | "comparison" | "contains";

const EXPECT_MODULES = ["@jest/globals", "vitest"];
const COMPARISONS = ["closeTo", "equal", "matches"];

export function roleOf({ module, keys }: NameOrigin): Role | undefined {
  const name = keys.join(".");
  if (name === "expect") return !module || EXPECT_MODULES.includes(module) ? "expect" : undefined;
  if (!module || !OWN_MODULES.includes(module)) return undefined;
  return name === "contains" ? name : COMPARISONS.includes(name) ? "comparison" : undefined;
}
