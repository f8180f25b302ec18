/**
 * `expect` keeps its call, and so its verdict, its count and its error. The runtime is offered what
 * it returns, and may exchange that for an object whose matcher adds the parts to a failure:
 *
 *     expect(a.b).not.toBe(c)
 *     globalThis.Object((
 *       r = [, site], r.x = expect(r[2] = (r[3] = a).b).not,
 *       globalThis.$wrongExpect?.(r, "toBe", r[1], expect), r.x
 *     )).toBe(r[4] = c)
 *
 * `Object` changes nothing. It keeps a line without a semicolon from running into a parenthesis.
 * An argument may throw before there is a matcher to fail, so the statement is put in a `try`.
 */
import type { NodePath } from "@babel/core";
import type * as t from "@babel/types";
import { COPY_HOOK, EXPECT_HOOK, NODE_ASSERT_HOOK, THROW_HOOK } from "../protocol";
import { declareRecord } from "./declarations";
import * as emit from "./emit";
import type { Assertion } from "./find";
import type { Place } from "./places";
import { spelledAgain } from "./plain";
import { isWrittenOut } from "./policy";
import { Recorder } from "./recorder";
import type { Source } from "./source";
import { lastName, replaceInner, rootOf, unwrap } from "./syntax";
import { Table } from "./table";

/** Returns whether it changed the call. */
export function rewriteExpect({ call, callee }: Assertion, source: Source): boolean {
  const member = unwrap(call.node.callee) as t.MemberExpression;
  const matcher = lastName(member)!;
  const expect = rootOf(member) as t.CallExpression;
  const expectAgain = spelledAgain(expect.callee);
  const table = Table.of(call.node, source.code);
  // A snapshot matcher finds its own call in the stack, and reports a failure without throwing.
  if (!expectAgain || !table || matcher.includes("Snapshot")) return false;

  const record = source.variables.fresh();
  const recorder = new Recorder(table, source, callee, record);
  table.add("expect", call.node);
  // The arguments themselves are stored last, since they say nothing new unless one has parts.
  const stores: (() => void)[] = [];
  const recordArgument = (args: t.Node[], at: number): void => {
    if (!args[at] || !hasParts(args[at]) || !table.covers(unwrap(args[at]))) return;
    const slot = table.nextSlot;
    const value = recorder.part(args[at] as t.Expression, "implied");
    stores.push(() => (args[at] = replaceInner(value, (inner) => recorder.store(slot, inner))));
  };
  recordArgument(expect.arguments, 0);
  call.node.arguments.forEach((_, at, args) => recordArgument(args, at));
  if (!recorder.hasStores) return false;
  for (const store of stores) store();

  const hook = (): t.Expression => emit.global(EXPECT_HOOK);
  const copyHook = recorder.usesHook ? emit.optionalProperty(hook(), COPY_HOOK) : null;
  const start = emit.array(copyHook, emit.string(recorder.site("p")));
  const evidence = [emit.name(record), emit.string(matcher), emit.slot(record, 1), expectAgain];
  const exchanged = emit.exchange(record, member.object, emit.optionalCall(hook(), evidence));
  exchanged.expressions.unshift(emit.assign(emit.name(record), start));
  member.object = emit.call(emit.global("Object"), exchanged);
  declareRecord(record, call, source.variables);

  const error = source.variables.stem;
  const notice = emit.optionalMethodCall(hook(), THROW_HOOK, [emit.name(error), emit.name(record)]);
  source.statements.wrap(call, emit.rethrow(error, notice));
  return true;
}

/** The matcher has shown all that a literal or a function holds. */
const hasParts = (argument: t.Node): boolean =>
  argument.type !== "SpreadElement" && !isWrittenOut(unwrap(argument));

/**
 * Has the file load the runtime, in the way that it loads other modules, and call it, which defines
 * the hook. A bundler would drop an import that nothing uses.
 */
export function loadRuntime({ node, path }: Place, { options, variables }: Source): void {
  // Whatever defines those globals has loaded it.
  if (options.globals.length > 0) return;
  const { body } = node as t.Program;
  const imported = body.some(isModuleSyntax) ? variables.fresh() : undefined;
  const start = imported
    ? emit.call(emit.name(imported))
    : emit.ifAbleToRequire(emit.call(emit.required(options.runtime, NODE_ASSERT_HOOK)));
  const added: t.Statement[] = [emit.variables([variables.fresh()], start)];
  if (imported) added.unshift(emit.importAs(NODE_ASSERT_HOOK, imported, options.runtime));
  body.unshift(...added);

  const paths = (path?.get("body") ?? []) as NodePath[];
  for (const each of paths.slice(0, added.length)) path!.scope.registerDeclaration(each);
  // TypeScript's plugin drops an import that Babel's scope knows no use of.
  if (imported) path?.scope.getBinding(imported)?.reference(paths[1]!);
}

/** A CommonJS file in TypeScript may import and export types. */
function isModuleSyntax(node: t.Statement): boolean {
  if (node.type === "ImportDeclaration") return node.importKind !== "type";
  const { exportKind } = node as t.ExportNamedDeclaration;
  return /^Export\w+Declaration$/.test(node.type) && exportKind !== "type";
}
