/** Which functions take claims, and how each is called. */
import { OWN_MODULES, type Options } from "./options";
import type { Origin } from "./origins";

export interface Callee {
  /** How many arguments are the user's. The site follows them. */
  arity: number;
  /** The positions where a block may stand, the likeliest first. */
  blockAt: readonly (0 | 1)[];
  /** How many arguments the block is given before its record. */
  blockArity: number;
  takesPlain: boolean;
  /** `unsure` is a function that may turn out to be somebody else's. */
  owner: "wrong" | "unsure" | "node";
}

type Signature = Omit<Callee, "owner">;

const ASSERT: Signature = { arity: 2, blockAt: [0, 1], blockArity: 0, takesPlain: true };

const SIGNATURES = new Map<string, Signature>([
  ["assert", ASSERT],
  ["deny", ASSERT],
  ["d", ASSERT],
  ["eventually", { arity: 3, blockAt: [0, 1], blockArity: 0, takesPlain: false }],
  ["check", { arity: 2, blockAt: [1], blockArity: 1, takesPlain: false }],
]);

const NODE_MODULES = ["assert", "assert/strict", "node:assert", "node:assert/strict"];
const NODE_KEYS = ["", "ok", "strict", "strict.ok"];

export function calleeOf({ module, keys }: Origin, options: Required<Options>): Callee | undefined {
  const name = keys.join(".");
  if (module !== undefined && NODE_MODULES.includes(module)) {
    return NODE_KEYS.includes(name) ? { ...ASSERT, owner: "node" } : undefined;
  }
  const isListed = options.globals.includes(name);
  const signature = SIGNATURES.get(name) ?? (isListed ? ASSERT : undefined);
  if (!signature) return undefined;
  if (module !== undefined && OWN_MODULES.includes(module)) return { ...signature, owner: "wrong" };
  const isOurs = module === undefined ? isListed : options.modules.includes(module);
  return isOurs ? { ...signature, owner: "unsure" } : undefined;
}
