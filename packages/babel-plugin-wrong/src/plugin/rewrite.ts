/** Chooses the rewrite for each assertion. */
import type { NodePath } from "@babel/core";
import type * as t from "@babel/types";
import { blockPosition, rewriteBlock } from "./blocks";
import { loadRuntime, rewriteExpect } from "./expects";
import type { Assertion, Findings } from "./find";
import { NodeAsserts, refuseBlock } from "./node-assert";
import type { Options } from "./options";
import { rewritePlain } from "./plain";
import { Variables } from "./variables";

export function rewriteAssertions(
  program: NodePath<t.Program>,
  findings: Findings,
  code: string,
  options: Required<Options>,
): void {
  const source = { code, options, findings, variables: new Variables(code) };
  const nodeAsserts = new NodeAsserts(source);
  let explainsExpect = false;

  for (const assertion of findings.assertions.values()) {
    const { call, callee } = assertion;
    if (callee.owner === "expect") {
      if (rewriteExpect(assertion, source)) explainsExpect = true;
      continue;
    }
    if (callee.owner === "node") refuseBlock(assertion);
    if (!hasUsualArguments(assertion)) continue;

    const at = blockPosition(call.node.arguments, callee);
    if (callee.owner === "node") {
      if (options.nodeAssert && at === undefined) nodeAsserts.rewrite(assertion);
    } else if (at !== undefined) {
      rewriteBlock(assertion, at, source);
    } else if (callee.takesPlain) {
      rewritePlain(assertion, source);
    }
  }
  nodeAsserts.flush();
  source.variables.flush();
  if (explainsExpect) loadRuntime(program, source);
}

/** Other calls are the runtime's to judge. A call that was rewritten before has too many. */
function hasUsualArguments({ call, callee }: Assertion): boolean {
  const args = call.node.arguments;
  return (
    args.length > 0 &&
    args.length <= callee.arity &&
    args.every(({ type }) => type !== "SpreadElement" && type !== "ArgumentPlaceholder")
  );
}
