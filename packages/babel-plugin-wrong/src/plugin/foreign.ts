/** A function is truthy, so Node's `assert` and Chai's pass any block. */
import type { Assertion } from "./find";
import type { Source } from "./source";
import { isFunctionLiteral, parametersOf, unwrap } from "./syntax";

const FROM_NODE =
  "Wrong: this assert comes from node:assert, which never runs a block, so it always passes. " +
  "Use Wrong's assert, or give this one the claim itself: assert(claim).";

const FROM_ELSEWHERE =
  "Wrong: this assert is not Wrong's, and never runs a block, so it always passes. Import " +
  'assert from Wrong. If a set-up file makes it global, list "assert" in the option globals.';

export function refuseBlock({ call, callee }: Assertion, source: Source): void {
  const [first, second] = call.node.arguments.map(unwrap);
  const block = first?.type === "StringLiteral" ? second : first;
  if (!block || !isFunctionLiteral(block) || parametersOf(block).length > 0) return;
  throw source.errorAt(call, callee.owner === "node" ? FROM_NODE : FROM_ELSEWHERE);
}
