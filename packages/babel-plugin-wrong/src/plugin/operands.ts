/** Which children of each kind of expression are parts. */
import type * as t from "@babel/types";
import { recordChain } from "./chains";
import { recordArguments, recordCallee } from "./calls";
import { recordContents } from "./literals";
import { recordLogical } from "./logicals";
import { kindOf, mayBeUndeclared } from "./policy";
import type { Recorder } from "./recorder";
import { unwrap } from "./syntax";

/** Rewrites a node's operands in the order they run. Any other node is recorded whole. */
export function recordOperands(node: t.Expression, recorder: Recorder): t.Expression {
  const kind = kindOf(node);
  if (kind === "literal") return recordContents(node, recorder);
  if (kind === "value" && node.type !== "TemplateLiteral") return node;

  switch (node.type) {
    case "MemberExpression":
    case "OptionalMemberExpression":
    case "CallExpression":
    case "OptionalCallExpression":
      return recordChain(node, recorder);
    case "NewExpression":
      node.callee = recordCallee(node.callee as t.Expression, recorder);
      recordArguments(node, recorder);
      break;
    case "TaggedTemplateExpression":
      node.tag = recordCallee(node.tag, recorder);
      recordEach(node.quasi, recorder);
      break;
    case "TemplateLiteral":
    case "SequenceExpression":
      recordEach(node, recorder);
      break;
    case "LogicalExpression":
      recordLogical(node, recorder);
      break;
    case "BinaryExpression":
      if (node.left.type !== "PrivateName") node.left = recorder.part(node.left);
      node.right = recorder.part(node.right);
      break;
    case "ConditionalExpression":
      node.test = recorder.part(node.test);
      node.consequent = recorder.countedPart(node.consequent);
      node.alternate = recorder.countedPart(node.alternate);
      break;
    case "UnaryExpression":
      if (!needsReference(node, recorder)) node.argument = recorder.part(node.argument);
      break;
    case "AwaitExpression":
    case "YieldExpression":
      if (node.argument) node.argument = recorder.part(node.argument);
      break;
    case "AssignmentExpression":
      node.right = recorder.part(node.right);
      break;
  }
  return node;
}

function recordEach(node: t.TemplateLiteral | t.SequenceExpression, recorder: Recorder): void {
  node.expressions = node.expressions.map((each) => recorder.part(each as t.Expression));
}

/** `delete o.k` needs the property, and `delete (r[1] = o.k)` would give it a value. */
function needsReference({ operator, argument }: t.UnaryExpression, recorder: Recorder): boolean {
  if (operator === "delete") return true;
  return operator === "typeof" && mayBeUndeclared(unwrap(argument), recorder.findings);
}
