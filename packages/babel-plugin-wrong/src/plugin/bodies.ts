/** Function bodies: blocks with statements, and callbacks inside claims. */
import type * as t from "@babel/types";
import { alone, guardVerdict } from "./accidents";
import { guardDropped, guardUnanswered } from "./dropped";
import * as emit from "./emit";
import { isWrittenOut } from "./policy";
import { guardCondition } from "./forgotten";
import type { Recorder } from "./recorder";
import type { Search } from "./searches";
import { replaceInner, statementsIn, unwrap, type FunctionLiteral } from "./syntax";

/** What a function returns: the claim, the answer to a search, or any other value. */
type Returns = "claim" | Search | undefined;

/**
 * Each call counts itself and starts a record of its own, so no value is left from the call before:
 * `(n) => n < 4` becomes `(n) => { var c; return r[5] = -~r[5], c = r[6] = [], c[8] = …; }`.
 */
export function recordCallback(
  callback: FunctionLiteral,
  recorder: Recorder,
  search?: Search,
): void {
  if (!recorder.table.covers(callback)) return;
  const { record: outer, table, variables, findings } = recorder;
  const countSlot = table.add("callback", callback);
  const record = variables.fresh();
  variables.declare(record, findings.functions.get(callback)!);

  recorder.record = record;
  const recordSlot = recordBody(callback, recorder, search);
  recorder.record = outer;
  if (search) guardUnanswered(callback, search, recorder);

  const startRecord = emit.assign(emit.name(record), recorder.store(recordSlot, emit.array()));
  emit.prepend(callback, emit.sequence(emit.count(outer, countSlot), startRecord));
}

/** Returns the slot of the `body` entry. */
export function recordBody(fn: FunctionLiteral, recorder: Recorder, returns: Returns): number {
  const slot = recorder.table.add("body", unwrap(fn.body));
  if (fn.body.type === "BlockStatement") recordStatements(fn.body, recorder, returns);
  else fn.body = recordReturned(fn.body, recorder, returns);
  return slot;
}

function recordReturned(
  returned: t.Expression,
  recorder: Recorder,
  returns: Returns,
): t.Expression {
  return replaceInner(returned, (node) => {
    if (!recorder.table.covers(node)) return node;
    if (returns) guardVerdict(node, recorder, { isResult: returns === "claim", isLabel: true });
    if (returns && returns !== "claim") guardCondition(node, recorder, returns);
    recorder.table.add("return", node);
    return recorder.countedPart(node, "always");
  });
}

/** A step is an `if` test or a variable's first value. It explains a throw or a `return false`. */
function recordStep(step: t.Expression, recorder: Recorder): t.Expression {
  return replaceInner(step, (node) => {
    if (!recorder.table.covers(node) || isWrittenOut(node)) return node;
    recorder.table.add("step", node);
    return recorder.countedPart(node);
  });
}

function recordStatements(body: t.BlockStatement, recorder: Recorder, returns: Returns): void {
  for (const node of statementsIn(body, "all")) {
    switch (node.type) {
      case "ReturnStatement":
        if (node.argument) node.argument = recordReturned(node.argument, recorder, returns);
        break;
      case "VariableDeclaration":
        for (const each of node.declarations) each.init &&= recordStep(each.init, recorder);
        break;
      case "ExpressionStatement":
        guardDropped(node.expression, recorder);
        break;
      case "IfStatement":
        guardVerdict(node.test, recorder, alone(node.test, false));
        guardCondition(node.test, recorder);
        node.test = recordStep(node.test, recorder);
        break;
      case "TryStatement":
        if (recorder.table.covers(node.block)) {
          recorder.table.add("try", node.block);
          recorder.guards.tryEnd = Math.max(recorder.guards.tryEnd, node.block.end!);
        }
        break;
    }
  }
}
