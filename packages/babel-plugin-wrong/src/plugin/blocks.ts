/** `assert(() => a > 1)` becomes `assert((r) => (r[2] = a) > 1, void 0, site)`. */
import type { NodePath } from "@babel/core";
import type * as t from "@babel/types";
import { alone, guardVerdict } from "./accidents";
import { recordBody } from "./bodies";
import type { Callee } from "./callees";
import * as emit from "./emit";
import type { Assertion } from "./find";
import { Recorder } from "./recorder";
import type { Source } from "./source";
import { isFunctionLiteral, parametersOf, unwrap, type FunctionLiteral } from "./syntax";
import { Table } from "./table";

/** The position of the first function written in place, among those where a block may stand. */
export function blockPosition(args: t.Node[], callee: Callee): 0 | 1 | undefined {
  return callee.blockAt.find((at) => args[at] && isFunctionLiteral(unwrap(args[at])));
}

export function rewriteBlock({ call, callee }: Assertion, at: 0 | 1, source: Source): void {
  const { code, findings, variables } = source;
  const block = unwrap(call.node.arguments[at]!) as FunctionLiteral;
  const table = Table.of(unwrap(block.body), code);
  if (!table || !canTakeRecord(block, callee, code)) return;

  const recorder = new Recorder(table, source, callee, variables.stem);
  if (block.body.type === "BlockStatement") {
    recordBody(block, recorder, "claim");
  } else {
    guardVerdict(block.body, recorder, alone(block.body, true));
    block.body = recorder.countedPart(block.body, "implied");
  }

  if (recorder.hasStores) {
    while (parametersOf(block).length < callee.blockArity) addParameter(variables.fresh());
    addParameter(recorder.record);
    // Somebody else's `assert` gives no record, and nor does a block that calls itself.
    const mayGetNone = callee.owner === "unsure" || ("id" in block && block.id);
    if (mayGetNone) emit.prepend(block, emit.ensureRecord(recorder.record));
  }
  emit.append(call.node, callee.arity, emit.string(recorder.site(`${at}`)));

  function addParameter(name: string): void {
    const { path } = findings.functions.get(block)!;
    const index = block.params.push(emit.name(name)) - 1;
    path?.scope.registerBinding("param", (path.get("params") as NodePath[])[index]!);
  }
}

/** The runtime refuses generators and unexpected parameters, and `arguments` would see the record. */
function canTakeRecord(block: FunctionLiteral, callee: Callee, code: string): boolean {
  const params = parametersOf(block);
  return (
    !block.generator &&
    params.length <= callee.blockArity &&
    params.every((param) => param.type !== "RestElement") &&
    !(block.type === "FunctionExpression" && mentionsArguments(block, code))
  );
}

const mentionsArguments = ({ start, end }: t.Node, code: string): boolean =>
  code.slice(start!, end!).includes("arguments");
