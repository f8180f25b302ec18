/** Chooses the rewrite for each assertion. */
import { blockPosition, rewriteBlock } from "./blocks";
import { loadRuntime, rewriteExpect } from "./expects";
import type { Assertion } from "./find";
import { refuseBlock } from "./foreign";
import { NodeAsserts } from "./node-assert";
import type { Place } from "./places";
import { rewritePlain } from "./plain";
import type { Unedited } from "./source";
import { Statements } from "./statements";
import { Variables } from "./variables";

export function rewriteAssertions(program: Place, file: Unedited): void {
  const { code, options, findings } = file;
  const source = { ...file, variables: new Variables(code), statements: new Statements() };
  const nodeAsserts = new NodeAsserts(source);
  let explainsExpect = false;

  for (const assertion of findings.assertions.values()) {
    const { call, callee } = assertion;
    if (callee.owner === "expect") {
      if (rewriteExpect(assertion, source)) explainsExpect = true;
      continue;
    }
    if (callee.owner === "node" || callee.owner === "foreign") refuseBlock(assertion, source);
    if (callee.owner === "foreign" || !hasUsualArguments(assertion)) continue;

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
  source.statements.flush();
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
